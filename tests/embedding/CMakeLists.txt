# The examples, and the library as C++, Fortran and Python see it.

# Builds a program against the shared library, as a host would.
function(visclined_host_program name source)
  add_executable(${name} ${source})
  if(source MATCHES "f90$")
    target_link_libraries(${name} PRIVATE visclined::fortran)
  else()
    target_link_libraries(${name} PRIVATE visclined::visclined)
  endif()
endfunction()

function(visclined_expect test output)
  set_tests_properties(${test} PROPERTIES PASS_REGULAR_EXPRESSION ${output})
endfunction()

set(examples ${PROJECT_SOURCE_DIR}/examples)
visclined_host_program(example_c ${examples}/modes.c)
add_test(NAME example_c COMMAND example_c)
visclined_expect(example_c "5.904232 +-0.480238i.*-18.618224 +.0.156535i")

if(NOT VISCLINED_LANGUAGE_TESTS)
  return()
endif()

enable_language(CXX Fortran)
set(CMAKE_CXX_STANDARD 11)
visclined_add_fortran_module(${PROJECT_SOURCE_DIR}/bindings/fortran/visclined.f90)
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
  target_compile_options(visclined_fortran PUBLIC -std=f2008 -Wall -Wextra -pedantic -fcheck=all)
endif()

# The first python3 on the path may be one that cannot see the system's NumPy.
if(NOT VISCLINED_PYTHON)
  foreach(candidate python3 /usr/bin/python3)
    execute_process(COMMAND ${candidate} -c "import numpy, sys; print(sys.executable, end='')"
                    OUTPUT_VARIABLE interpreter ERROR_QUIET)
    if(interpreter)
      set(VISCLINED_PYTHON ${interpreter})
      break()
    endif()
  endforeach()
endif()
if(NOT VISCLINED_PYTHON)
  message(FATAL_ERROR "The language tests need a Python with NumPy; name it in VISCLINED_PYTHON.")
endif()
set(python ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_SOURCE_DIR}/bindings/python
           VISCLINED_LIBRARY=$<TARGET_FILE:visclined_shared> ${VISCLINED_PYTHON} -B -W ignore)

visclined_host_program(example_cpp ${examples}/shape.cpp)
add_test(NAME example_cpp COMMAND example_cpp)
visclined_expect(example_cpp "k = 5.904232 -0.480238i.*1.00.. = 1.0000")
visclined_host_program(example_fortran ${examples}/zeff.f90)
add_test(NAME example_fortran COMMAND example_fortran)
visclined_expect(example_fortran "2.751248 .1.156927i")
add_test(NAME example_python COMMAND ${python} ${examples}/attenuation.py)
visclined_expect(example_python "lnse +upstream +k = -18.618224.0.156535j, 1.36 dB")

visclined_host_program(host_extern_c extern_c.cpp)
add_test(NAME embedding_extern_c COMMAND host_extern_c)
if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
  visclined_host_program(host_trapping trapping.f90)
  target_compile_options(host_trapping PRIVATE -ffpe-trap=invalid,zero,overflow)
  add_test(NAME embedding_trapping COMMAND host_trapping)
  # STOP prints a note for each flag that is left raised.
  visclined_expect(embedding_trapping "^status 0, modes 17\n$")
endif()

foreach(language c cpp f90)
  visclined_host_program(numbers_${language} numbers.${language})
  list(APPEND programs $<TARGET_FILE:numbers_${language}>)
endforeach()
add_test(NAME embedding_languages
         COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/languages.py ${programs})
add_test(NAME embedding_python COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_python.py)
add_test(NAME embedding_python_tables
         COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_python_tables.py)
add_test(NAME embedding_shown_output
         COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_shown_output.py)
add_test(NAME boundary_host COMMAND ${python} ${PROJECT_SOURCE_DIR}/tests/campaign/two_port.py 5 2)
