#include "app/teach/teach.h"

void
reins_teach_install(ReinsWindow *window)
{
}
