/* libvisclined: sound in lined ducts with viscous, sheared flow. This includes the whole API. */
#ifndef LNSE_LNSE_H
#define LNSE_LNSE_H

#include "boundary.h"
#include "design.h"
#include "duct.h"
#include "educe.h"
#include "eduction.h"
#include "finder.h"
#include "flow.h"
#include "layer.h"
#include "liner.h"
#include "modes.h"
#include "plan.h"
#include "report.h"
#include "scattering.h"
#include "solver.h"
#include "stability.h"
#include "stack.h"
#include "table.h"
#include "track.h"
#include "two_port.h"
#include "types.h"
#include "units.h"

#endif
