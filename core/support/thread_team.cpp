#include "core/support/thread_team.hpp"

#include <utility>

namespace firebreak {

ThreadTeam::ThreadTeam(std::size_t size) {
    try {
        for (std::size_t member = 1; member < size; ++member)
            helpers_.emplace_back([this, member] { serve(member); });
    } catch (...) {
        dismiss();
        throw;
    }
}

ThreadTeam::~ThreadTeam() { dismiss(); }

void ThreadTeam::forEach(std::size_t count, const Task& task) {
    std::unique_lock lock(mutex_);
    task_ = &task;
    count_ = count;
    next_ = 0;
    busy_ = helpers_.size();
    ++round_;
    lock.unlock();
    changed_.notify_all();
    work(0);
    lock.lock();
    changed_.wait(lock, [&] { return busy_ == 0; });
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
}

void ThreadTeam::serve(std::size_t member) {
    std::unique_lock lock(mutex_);
    for (std::uint64_t served = 0;; ++served) {
        changed_.wait(lock, [&] { return dismissed_ || round_ > served; });
        if (dismissed_)
            return;
        lock.unlock();
        work(member);
        lock.lock();
        if (--busy_ == 0)
            changed_.notify_all();
    }
}

void ThreadTeam::work(std::size_t member) {
    try {
        for (std::size_t index = next_++; index < count_; index = next_++)
            (*task_)(index, member);
    } catch (...) {
        const std::lock_guard lock(mutex_);
        failure_ = std::current_exception();
    }
}

void ThreadTeam::dismiss() {
    {
        const std::lock_guard lock(mutex_);
        dismissed_ = true;
    }
    changed_.notify_all();
    for (auto& helper : helpers_)
        helper.join();
}

} // namespace firebreak
