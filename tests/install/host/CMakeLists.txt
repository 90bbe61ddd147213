# A host that builds the library itself: from TARBALL with FetchContent, or else from the folder SOURCE.
cmake_minimum_required(VERSION 3.18)
project(host C)

# Its flags and its folders reach the library too.
add_compile_options(-Wall -Wextra -Werror)
add_compile_definitions(VERSION="7")
file(WRITE "${PROJECT_BINARY_DIR}/own/core/base.h" "#error this is the host's header\n")
include_directories("${PROJECT_BINARY_DIR}/own")

if(TARBALL)
  include(FetchContent)
  FetchContent_Declare(carbonnum URL "${TARBALL}")
  FetchContent_MakeAvailable(carbonnum)
else()
  add_subdirectory("${SOURCE}" carbonnum)
endif()

add_executable(client ../client.c ../clash.c)
target_link_libraries(client carbonnum::carbonnum)
