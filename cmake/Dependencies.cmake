# Finds what the library links, and lists it in visclined_dependencies.

# Homebrew keeps OpenBLAS out of the usual folders, since macOS has a BLAS of its own.
set(homebrew_openblas /opt/homebrew/opt/openblas/lib /usr/local/opt/openblas/lib)
find_path(VISCLINED_SUPERLU_INCLUDE_DIR slu_zdefs.h PATH_SUFFIXES superlu SuperLU REQUIRED)
find_library(VISCLINED_SUPERLU_LIBRARY NAMES superlu SuperLU REQUIRED)
find_library(VISCLINED_OPENBLAS_LIBRARY NAMES openblas flexiblas PATHS ${homebrew_openblas}
             PATH_SUFFIXES openblas openblas-pthread openblas-openmp openblas-serial openblas-default
             REQUIRED DOC "OpenBLAS, or a list of other libraries that have LAPACK and BLAS")
set(visclined_dependencies ${VISCLINED_SUPERLU_LIBRARY} ${VISCLINED_OPENBLAS_LIBRARY} m)

if(VISCLINED_OPENMP)
  # Not find_package(Threads), which would leave its results in a host's cache.
  list(APPEND visclined_dependencies pthread)
endif()
