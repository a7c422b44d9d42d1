# Each tests/FOLDER/test_NAME.c is a CMocka program, known to ctest as FOLDER_NAME.
find_library(VISCLINED_CMOCKA_LIBRARY cmocka REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(visclined_test_support STATIC ${support_sources})
target_include_directories(visclined_test_support PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(visclined_test_support PUBLIC
  TEST_DATA_DIR="${CMAKE_CURRENT_SOURCE_DIR}/data"
  OUTSIDE_DATA_DIR="${PROJECT_SOURCE_DIR}/../shared/outside")
target_link_libraries(visclined_test_support PUBLIC visclined_static ${VISCLINED_CMOCKA_LIBRARY} m)
# Every allocation of the library is a realloc, which support/allocation.c can make fail.
target_link_options(visclined_test_support PUBLIC
  LINKER:--wrap=realloc,--undefined=__wrap_realloc)
visclined_compile_options(visclined_test_support)

# Arb, a part of FLINT from version 3, is the reference of the tests named *_arb.
find_path(VISCLINED_ARB_INCLUDE_DIR acb_hypgeom.h PATH_SUFFIXES flint arb)
find_library(VISCLINED_ARB_LIBRARY NAMES flint-arb arb flint)
find_library(VISCLINED_FLINT_LIBRARY flint)

file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
foreach(source ${test_sources})
  string(REGEX REPLACE "/test_(.*)\\.c$" "_\\1" name ${source})
  if(name MATCHES "_arb$" AND NOT VISCLINED_ARB_INCLUDE_DIR)
    add_test(NAME ${name} COMMAND sh -c "echo Arb is not installed; exit 77")
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
    continue()
  endif()
  add_executable(test_${name} ${source})
  if(name MATCHES "_arb$")
    target_include_directories(test_${name} SYSTEM PRIVATE ${VISCLINED_ARB_INCLUDE_DIR})
    target_link_libraries(test_${name} PRIVATE ${VISCLINED_ARB_LIBRARY} ${VISCLINED_FLINT_LIBRARY})
  endif()
  target_link_libraries(test_${name} PRIVATE visclined_test_support)
  visclined_compile_options(test_${name})
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()

# Each tests/campaign/NAME.c is a long run, campaign_NAME, that is built with the tests but not run.
# `./dev campaign` runs them all, with the command line of support/campaign.h.
file(GLOB campaign_sources CONFIGURE_DEPENDS campaign/*.c)
add_custom_target(campaigns)
add_dependencies(campaigns visclined_products)
foreach(source ${campaign_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(campaign_${name} ${source})
  target_link_libraries(campaign_${name} PRIVATE visclined_test_support)
  visclined_compile_options(campaign_${name})
  add_dependencies(campaigns campaign_${name})
endforeach()

add_subdirectory(embedding)
add_subdirectory(cli)
