#include "base/host.h"

THREAD_LOCAL host_call *vscl_host_call;

static host_call *suspend(void)
{
    host_call *call = vscl_host_call;
    if (call != NULL) {
        float_state_write(&call->host);
    }
    return call;
}

static int resume(host_call *call, int code)
{
    if (call != NULL) {
        float_state_read(&call->host);
        float_state_use_default(&call->host);
    }
    vscl_host_call = call;
    return code;
}

int vscl_call_profile(lnse_profile_callback callback, double radius, double *velocity,
                      double *temperature, void *context)
{
    host_call *call = suspend();
    return resume(call, callback(radius, velocity, temperature, context));
}

int vscl_call_viscosity(lnse_viscosity_callback callback, double radius, double temperature,
                        double *viscosity, double *slope, void *context)
{
    host_call *call = suspend();
    return resume(call, callback(radius, temperature, viscosity, slope, context));
}

int vscl_call_impedance(lnse_impedance_callback callback, lnse_complex omega, lnse_complex k,
                        double m, lnse_complex *impedance, void *context)
{
    host_call *call = suspend();
    return resume(call, callback(omega, k, m, impedance, context));
}

int vscl_call_progress(lnse_progress_callback callback, double fraction, void *context)
{
    host_call *call = suspend();
    return resume(call, callback(fraction, context));
}
