# The library alone, as carbonnum::carbonnum, for add_subdirectory and FetchContent. It is static
# unless BUILD_SHARED_LIBS is set. The Makefile builds, tests and installs everything.

cmake_minimum_required(VERSION 3.18)

file(STRINGS include/carbonnum/base.h version REGEX "define CNUM_VERSION_")
string(REGEX MATCHALL "[0-9]+" version "${version}")
list(JOIN version . version)
project(carbonnum VERSION ${version} LANGUAGES C)

find_path(carbonnum_GMP_INCLUDE_DIR gmp.h REQUIRED)
find_path(carbonnum_MPFR_INCLUDE_DIR mpfr.h REQUIRED)
find_library(carbonnum_GMP_LIBRARY gmp REQUIRED)
find_library(carbonnum_MPFR_LIBRARY mpfr REQUIRED)

# It is one unit, in which only the API's names are global.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/lib" lib/*/*.c)
list(JOIN sources "\"\n#include \"" sources)
file(CONFIGURE OUTPUT unit.c CONTENT "#define CN_ONE_UNIT\n#include \"${sources}\"\n")

add_library(carbonnum "${PROJECT_BINARY_DIR}/unit.c")
add_library(carbonnum::carbonnum ALIAS carbonnum)
set_target_properties(carbonnum PROPERTIES
  C_STANDARD 11 POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION} SOVERSION 0)
target_include_directories(carbonnum BEFORE PUBLIC include PRIVATE lib)
# carbonnum/gmp.h needs these too.
target_include_directories(carbonnum SYSTEM PUBLIC
  "${carbonnum_MPFR_INCLUDE_DIR}" "${carbonnum_GMP_INCLUDE_DIR}")
target_link_libraries(carbonnum PUBLIC "${carbonnum_MPFR_LIBRARY}" "${carbonnum_GMP_LIBRARY}" PRIVATE m)

# The Makefile gives the reasons for these.
target_compile_options(carbonnum PRIVATE -falign-functions=64 -fno-tree-slp-vectorize
  "$<$<C_COMPILER_ID:GNU>:-fno-var-tracking-assignments;-fno-semantic-interposition>")
