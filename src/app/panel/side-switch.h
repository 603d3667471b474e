/* The buttons that choose between actuators and sensors, each with its side's verdict. It is hidden
 * while the system has no outputs. */
#pragma once

#include "document/solver-session.h"

#include <gtk/gtk.h>

#define REINS_TYPE_SIDE_SWITCH (reins_side_switch_get_type())
G_DECLARE_FINAL_TYPE(ReinsSideSwitch, reins_side_switch, REINS, SIDE_SWITCH, GtkBox)

void reins_side_switch_update(ReinsSideSwitch *self, ReinsSolverSession *session);
