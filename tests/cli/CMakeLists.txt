# Each test_NAME.py runs the program as a user would, and is known to ctest as cli_NAME.
find_package(Python3 3.8 QUIET COMPONENTS Interpreter)
if(NOT TARGET visclined_cli OR NOT Python3_Interpreter_FOUND)
  return()
endif()

set(environment VISCLINED=$<TARGET_FILE:visclined_cli> PYTHONDONTWRITEBYTECODE=1)
if(TARGET visclined_cli_mpi AND MPIEXEC_EXECUTABLE)
  add_library(mpi_without_threads MODULE mpi_without_threads.c)
  target_link_libraries(mpi_without_threads PRIVATE MPI::MPI_C)
  list(APPEND environment MPIEXEC=${MPIEXEC_EXECUTABLE}
       MPI_WITHOUT_THREADS=$<TARGET_FILE:mpi_without_threads>)
endif()

# The program as a host with floating-point traps on. It is built whenever the program is.
visclined_program(visclined_cli_trapping visclined-trapping no_ranks.c)
target_sources(visclined_cli_trapping PRIVATE trapping.c)
add_dependencies(visclined_cli visclined_cli_trapping)
list(APPEND environment VISCLINED_TRAPPING=$<TARGET_FILE:visclined_cli_trapping>)

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "test_(.*)\\.py" "cli_\\1" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter -m unittest -v ${script}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77)
endforeach()

add_test(NAME cli_optimum
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/campaign/optimum.py 0 2)
set_tests_properties(cli_optimum PROPERTIES ENVIRONMENT "${environment}")
