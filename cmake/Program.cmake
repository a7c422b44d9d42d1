# The visclined program, its twin for mpirun, and the man page.
option(VISCLINED_MPI "Also build visclined-mpi, which runs sweeps under mpirun, if MPI is found" ON)
find_package(Threads REQUIRED)

file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/cli/*.c)
list(FILTER program_sources EXCLUDE REGEX "/(no_)?ranks\\.c$")

add_library(visclined_cli_objects OBJECT ${program_sources})
target_include_directories(visclined_cli_objects PRIVATE include src)
visclined_compile_options(visclined_cli_objects)
visclined_strict_warnings(visclined_cli_objects)

function(visclined_program target name ranks)
  add_executable(${target} $<TARGET_OBJECTS:visclined_cli_objects>
                           ${PROJECT_SOURCE_DIR}/src/cli/sweep/${ranks})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                                             RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${target} PRIVATE visclined_static Threads::Threads m ${ARGN})
  visclined_compile_options(${target})
  visclined_link_options(${target})
  visclined_strict_warnings(${target})
endfunction()

visclined_program(visclined_cli visclined no_ranks.c)

if(VISCLINED_MPI)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(VISCLINED_MPI AND MPI_C_FOUND)
  visclined_program(visclined_cli_mpi visclined-mpi ranks.c MPI::MPI_C)
endif()

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/visclined.1
    COMMAND visclined_cli --man > ${PROJECT_BINARY_DIR}/visclined.1
    DEPENDS visclined_cli COMMENT "Writing the man page" VERBATIM)
  add_custom_target(visclined_man ALL DEPENDS ${PROJECT_BINARY_DIR}/visclined.1)
endif()
