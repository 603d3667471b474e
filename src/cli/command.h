/* The commands of reins-cli. Each takes the arguments from its own name on. */
#pragma once

typedef enum {
  REINS_EXIT_DONE = 0,
  REINS_EXIT_NO = 1,
  REINS_EXIT_ERROR = 2,
  REINS_EXIT_STOPPED = 3,
} ReinsExit;

ReinsExit reins_command_check(char ***arguments);
ReinsExit reins_command_solve(char ***arguments);
ReinsExit reins_command_explain(char ***arguments);
ReinsExit reins_command_curve(char ***arguments);
ReinsExit reins_command_report(char ***arguments);
ReinsExit reins_command_convert(char ***arguments);
ReinsExit reins_command_export(char ***arguments);
ReinsExit reins_command_exercise(char ***arguments);
ReinsExit reins_command_worksheet(char ***arguments);
ReinsExit reins_command_grade(char ***arguments);
