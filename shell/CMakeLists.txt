# A static library of every source in one folder here.
function(firebreak_shell_library folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(firebreak_${folder} STATIC ${sources})
  target_link_libraries(firebreak_${folder} PUBLIC firebreak::core firebreak::fmt ${ARGN})
endfunction()

if(NOT EMSCRIPTEN AND (FIREBREAK_CLI OR FIREBREAK_GUI))
  firebreak_shell_library(native)
endif()

if(FIREBREAK_CLI AND NOT EMSCRIPTEN)
  firebreak_header_library(cli11 CLI/CLI.hpp)
  firebreak_shell_library(cli firebreak_native)
  add_executable(firebreak cli/main.cpp)
  target_link_libraries(firebreak PRIVATE firebreak_cli firebreak::cli11)
endif()
