/* Crossing between the host's floating-point state and the default one, in which the library
 * computes. cmake/EntryPoints.cmake puts every public function between host_enter and host_leave.
 * A compiler may move arithmetic across these, so a function that uses them must do none. */
#ifndef VSCL_BASE_HOST_H
#define VSCL_BASE_HOST_H

#include "base/float_state.h"

#include <lnse/flow.h>
#include <lnse/liner.h>
#include <lnse/solver.h>

/* Under its default model, glibc allocates a loaded library's variables at their first use on each
 * thread, and ends the process if it cannot. */
#ifdef __GLIBC__
#define THREAD_LOCAL _Thread_local __attribute__((tls_model("initial-exec")))
#else
#define THREAD_LOCAL _Thread_local
#endif

/* A public call in progress, or the share of it that one of its threads has. */
typedef struct host_call {
    float_state host;
    struct host_call *outer; /* that whose callback made this call */
} host_call;

/* The innermost on this thread. NULL in tests that call private functions. */
extern THREAD_LOCAL host_call *vscl_host_call;

static inline void host_enter(host_call *call)
{
    float_state_read(&call->host);
    call->outer = vscl_host_call;
    vscl_host_call = call;
    float_state_use_default(&call->host);
}

static inline void host_leave(const host_call *call)
{
    float_state_write(&call->host);
    vscl_host_call = call->outer;
}

/* The only way to call the host back. The callback runs in the host's state, and what it does to
 * that state stays. */
int vscl_call_profile(lnse_profile_callback callback, double radius, double *velocity,
                      double *temperature, void *context);
int vscl_call_viscosity(lnse_viscosity_callback callback, double radius, double temperature,
                        double *viscosity, double *slope, void *context);
int vscl_call_impedance(lnse_impedance_callback callback, lnse_complex omega, lnse_complex k,
                        double m, lnse_complex *impedance, void *context);
int vscl_call_progress(lnse_progress_callback callback, double fraction, void *context);

#endif
