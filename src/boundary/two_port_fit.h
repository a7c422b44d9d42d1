/* The fit of each wall's two-port, V = a P + b v and p = c P + d v. In the range of sound all four
 * are the layer's. Beyond it a, b and c die away, and d takes whatever gives the host the true
 * duct's response, so that the short waves at a liner's ends are right. */
#ifndef VSCL_BOUNDARY_TWO_PORT_FIT_H
#define VSCL_BOUNDARY_TWO_PORT_FIT_H

#include "boundary/two_port_response.h"

/* The plan gives the true duct. `ports` starts as zeros. `misfit` receives the largest error of a
 * fit over what was wanted. */
lnse_status vscl_fit_two_ports(const lnse_plan *plan, double tolerance, two_ports *ports,
                               double *misfit, lnse_report *report);

#endif
