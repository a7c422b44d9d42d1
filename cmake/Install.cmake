# Install rules. Every path written into an installed file is relative, so a prefix can be moved.
include(CMakePackageConfigHelpers)

set(VISCLINED_INSTALL_PYTHONDIR lib/python3/dist-packages CACHE STRING
    "Where the Python package goes, under the prefix")

# The path from one install directory to another; either may be absolute.
function(visclined_relative_path result from to)
  cmake_path(ABSOLUTE_PATH from BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  cmake_path(ABSOLUTE_PATH to BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  file(RELATIVE_PATH path "${from}" "${to}")
  string(REGEX REPLACE "/$" "" path "${path}")
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/visclined)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
set(python_dir ${VISCLINED_INSTALL_PYTHONDIR}/visclined)

set_target_properties(visclined_shared PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS visclined_shared EXPORT visclined INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS visclined_static)

# All that is installed, without the tests.
add_custom_target(visclined_products)
foreach(product visclined_shared visclined_static visclined_cli visclined_cli_mpi visclined_man)
  if(TARGET ${product})
    add_dependencies(visclined_products ${product})
  endif()
endforeach()
install(DIRECTORY include/lnse TYPE INCLUDE)
install(FILES bindings/fortran/visclined.f90 DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/lnse OPTIONAL)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/visclined RENAME copyright)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/visclined OPTIONAL
        PATTERN __pycache__ EXCLUDE)

# The programs hold the static library, so they run from anywhere.
foreach(program visclined_cli visclined_cli_mpi)
  if(TARGET ${program})
    set_target_properties(${program} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS ${program})
  endif()
endforeach()
install(FILES ${PROJECT_BINARY_DIR}/visclined.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 OPTIONAL)

# The Python package loads the library through a link beside its own files, or on Windows a copy.
install(DIRECTORY bindings/python/visclined/ DESTINATION ${python_dir} OPTIONAL
        PATTERN __pycache__ EXCLUDE PATTERN libvisclined* EXCLUDE)
if(WIN32)
  install(FILES $<TARGET_FILE:visclined_shared> DESTINATION ${python_dir})
else()
  get_target_property(abi visclined_shared SOVERSION)
  if(APPLE)
    set(soname libvisclined.${abi}${CMAKE_SHARED_LIBRARY_SUFFIX})
  else()
    set(soname libvisclined${CMAKE_SHARED_LIBRARY_SUFFIX}.${abi})
  endif()
  visclined_relative_path(to_library ${python_dir} ${CMAKE_INSTALL_LIBDIR})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/python-link)
  file(CREATE_LINK ${to_library}/${soname} ${PROJECT_BINARY_DIR}/python-link/${soname} SYMBOLIC)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/python-link/ DESTINATION ${python_dir})
endif()

# What the static library needs, by name: the machine that links it may keep them elsewhere.
set(static_dependencies "")
set(static_directories "")
foreach(library IN LISTS visclined_dependencies)
  cmake_path(GET library PARENT_PATH directory)
  if(directory)
    cmake_path(GET library FILENAME library)
    string(REGEX REPLACE "\\.dll\\.a$" ".a" library ${library})
    if(library MATCHES "^lib(.+)\\.(a|so|dylib|tbd)$")
      set(library ${CMAKE_MATCH_1})
    else()
      set(library :${library})
    endif()
    if(NOT directory IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
      list(APPEND static_directories ${directory})
    endif()
  endif()
  list(APPEND static_dependencies ${library})
endforeach()
list(REMOVE_DUPLICATES static_directories)
list(TRANSFORM static_dependencies REPLACE "^([^-].*)" "-l\\1")

list(TRANSFORM static_directories PREPEND -L OUTPUT_VARIABLE private_paths)
string(JOIN " " pkgconfig_private ${private_paths} ${static_dependencies})
visclined_relative_path(pkgconfig_prefix ${pkgconfig_dir} "${CMAKE_INSTALL_PREFIX}")
visclined_relative_path(pkgconfig_libdir "${CMAKE_INSTALL_PREFIX}" ${CMAKE_INSTALL_LIBDIR})
visclined_relative_path(pkgconfig_includedir "${CMAKE_INSTALL_PREFIX}" ${CMAKE_INSTALL_INCLUDEDIR})
visclined_relative_path(pkgconfig_pythondir "${CMAKE_INSTALL_PREFIX}" ${VISCLINED_INSTALL_PYTHONDIR})
set(pkgconfig_rpath "")
if(NOT WIN32)
  set(pkgconfig_rpath [[-Wl,-rpath,${libdir} ]])
endif()
configure_file(pkgconfig/visclined.pc.in visclined.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/visclined.pc DESTINATION ${pkgconfig_dir})

configure_package_config_file(cmake/visclinedConfig.cmake.in visclinedConfig.cmake
  INSTALL_DESTINATION ${package_dir} PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR
  NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO)
write_basic_package_version_file(visclinedConfigVersion.cmake VERSION ${PROJECT_VERSION}
                                 COMPATIBILITY SameMajorVersion)
install(EXPORT visclined NAMESPACE visclined:: FILE visclinedTargets.cmake DESTINATION ${package_dir})
install(FILES ${PROJECT_BINARY_DIR}/visclinedConfig.cmake
              ${PROJECT_BINARY_DIR}/visclinedConfigVersion.cmake cmake/Fortran.cmake
        DESTINATION ${package_dir})
