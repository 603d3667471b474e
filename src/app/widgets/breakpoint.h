/* Tells its child's template when there is too little width for the wide layout, as libadwaita
 * 1.4's AdwBreakpointBin does.
 *
 * Properties: "threshold", the least width for the wide layout unless the child needs more; and, to
 * bind to, "narrow" and "orientation", which is vertical when it is narrow. */
#pragma once

#include <adwaita.h>

#define REINS_TYPE_BREAKPOINT (reins_breakpoint_get_type())
G_DECLARE_FINAL_TYPE(ReinsBreakpoint, reins_breakpoint, REINS, BREAKPOINT, AdwBin)
