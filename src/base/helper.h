/* The client of the helpers: programs that do Reins's risky work in processes of their own. */
#pragma once

#include "base/error.h"
#include "base/progress.h"

typedef struct {
  const char *program;
  const char *variable; /* of the environment, which may name another program */
  const char *title;    /* in messages */
  ReinsError code;      /* of its failures */
  /* Its second argument is a scratch file with the request, which it replaces with the reply.
   * Otherwise it reads standard input and writes standard output. */
  gboolean needs_named_file;
} ReinsHelper;

typedef struct {
  const char *command; /* the helper's first argument */
  GBytes *request;
  double seconds;
  int status; /* afterwards: its exit status, or -1 where it died or ran out of time */
} ReinsHelperCall;

/* The reply. It blocks, so it belongs on a worker. The helper is killed when @progress stops
 * (G_IO_ERROR_CANCELLED) or its time is up (G_IO_ERROR_TIMED_OUT). */
GBytes *reins_helper_call(const ReinsHelper *helper, ReinsHelperCall *call, ReinsProgress *progress,
                          GError **error);
