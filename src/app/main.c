#include "app/application.h"
#include "base/process.h"

#include <stdio.h>
#include <unistd.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

int
main(int argc, char **argv)
{
  reins_process_init();
  g_autoptr(ReinsApplication) application = reins_application_new();
  int status = g_application_run(G_APPLICATION(application), argc, argv);
  /* Workers that were told to stop may still be running, and libraries' exit handlers would pull
   * their data from under them. Everything that matters is on disk by now. */
  fflush(NULL);
#ifdef __SANITIZE_ADDRESS__
  /* The leak check is one of those handlers. GTK's own file chooser leaks, in frames too shallow
   * for a suppression to name. */
  if (!g_type_from_name("GtkFileChooserWidget"))
    __lsan_do_leak_check();
#endif
  _exit(status);
}
