# The examples as a project of their own, built against an installed library.
cmake_minimum_required(VERSION 3.21)
project(examples LANGUAGES C CXX Fortran)

find_package(visclined 1.0 REQUIRED)

add_executable(modes modes.c)
target_link_libraries(modes PRIVATE visclined::visclined)

add_executable(shape shape.cpp)
target_link_libraries(shape PRIVATE visclined::static)

add_executable(zeff zeff.f90)
target_link_libraries(zeff PRIVATE visclined::fortran)

add_executable(loss loss.f90)
target_link_libraries(loss PRIVATE visclined::fortran)
