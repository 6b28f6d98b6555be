// {fmt}'s compiled part, built once here: there is no ready WebAssembly library to link, and its
// header-only mode would compile it again in every file.
#include <fmt/format-inl.h>

template auto fmt::detail::thousands_sep_impl<char>(locale_ref) -> thousands_sep_result<char>;
template auto fmt::detail::decimal_point_impl<char>(locale_ref) -> char;
