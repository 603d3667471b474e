#include "cli/command.h"
#include "cli/console.h"

ReinsExit
reins_command_export(char ***arguments)
{
  reins_console_say("export is not built yet");
  return REINS_EXIT_ERROR;
}
