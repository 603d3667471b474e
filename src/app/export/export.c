#include "app/export/export.h"

void
reins_export_install(ReinsWindow *window)
{
}
