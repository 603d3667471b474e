#pragma once

#include <adwaita.h>

#define REINS_TYPE_APPLICATION (reins_application_get_type())
G_DECLARE_FINAL_TYPE(ReinsApplication, reins_application, REINS, APPLICATION, AdwApplication)

ReinsApplication *reins_application_new(void);
