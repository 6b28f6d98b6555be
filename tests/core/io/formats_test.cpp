#include <catch2/catch.hpp>

#include "core/io/reading.hpp"

using namespace firebreak;
using Catch::Contains;

TEST_CASE("the benchmark layout is read") {
    const Network network = readNetwork("17\n4\n2\nx\n1\n2\n0 1\n2 1\n").network;
    CHECK(network.graph == Graph(4, std::vector<Edge>{{0, 1}, {1, 2}}));
    CHECK(network.outbreaks == std::vector<Vertex>{2});
    CHECK_FALSE(network.firefighters);
}

TEST_CASE("a bad benchmark file is refused with its line") {
    CHECK_THROWS_WITH(readNetwork("17\n4\n2\nx\n1\n2\n0 1\n2 4\n"), Contains("line 8") && Contains("\"4\""));
    CHECK_THROWS_WITH(readNetwork("17\n4\n2\nx\n1\n2\n0 1\n2\n"), Contains("line 8"));
    CHECK_THROWS_WITH(readNetwork("17\n4000000000\n2\nx\n1\n0\n0 1\n"), Contains("line 2"));
}
