#include "cli/command.h"
#include "cli/console.h"

ReinsExit
reins_command_curve(char ***arguments)
{
  reins_console_say("curve is not built yet");
  return REINS_EXIT_ERROR;
}
