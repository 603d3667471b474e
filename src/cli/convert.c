#include "cli/command.h"
#include "cli/console.h"

ReinsExit
reins_command_convert(char ***arguments)
{
  reins_console_say("convert is not built yet");
  return REINS_EXIT_ERROR;
}
