// Hosts often wrap a C header like this, which must not put <complex> under C's linkage.
extern "C" {
#include <lnse/lnse.h>
}

int main()
{
    return lnse_version() == nullptr;
}
