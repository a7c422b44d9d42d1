# The compiler options of the project's own targets. None reaches a host's.
include(CheckCCompilerFlag)

# Complex products without the call that mends NaNs; quotients keep their protection from overflow.
check_c_compiler_flag(-fcx-fortran-rules VISCLINED_HAS_FORTRAN_RULES)
# GCC's -Ofast also adds stores that race between threads, which -fno-fast-math does not undo.
check_c_compiler_flag(-fno-allow-store-data-races VISCLINED_HAS_STORE_RACES)

function(visclined_compile_options target)
  set_target_properties(${target} PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
  target_compile_definitions(${target} PRIVATE _POSIX_C_SOURCE=200809L)
  if(CMAKE_C_COMPILER_ID MATCHES Clang)
    # Or it warns that -fno-fast-math overrides the contraction that -ffast-math chose.
    target_compile_options(${target} PRIVATE -ffp-contract=on)
  endif()
  # These follow a host's options, so the first undoes its -ffast-math or -Ofast.
  target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=fast -fno-math-errno)
  if(VISCLINED_HAS_FORTRAN_RULES)
    target_compile_options(${target} PRIVATE -fcx-fortran-rules)
  endif()
  if(VISCLINED_HAS_STORE_RACES)
    target_compile_options(${target} PRIVATE -fno-allow-store-data-races)
  endif()
endfunction()

# Linking with -ffast-math or -Ofast adds code that turns on flush-to-zero for the whole process.
function(visclined_link_options target)
  target_link_options(${target} PRIVATE -O2 -fno-fast-math -fno-unsafe-math-optimizations)
endfunction()

function(visclined_strict_warnings target)
  if(VISCLINED_STRICT)
    target_compile_options(${target} PRIVATE -Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion
      -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wvla -Wformat=2 -Wundef)
    if(CMAKE_C_COMPILER_ID MATCHES Clang)
      # Unlike GCC, it takes an enumeration for unsigned, and warns of each int or double beside one.
      target_compile_options(${target} PRIVATE -Wno-sign-conversion -Wno-enum-float-conversion)
    endif()
    if(MINGW)
      # Formats would be checked against Microsoft's printf, but C11 selects MinGW's own. Its
      # isfinite has a conversion to float in a branch that is not taken.
      target_compile_options(${target} PRIVATE -Wformat=0 -Wno-float-conversion)
    endif()
  endif()
endfunction()
