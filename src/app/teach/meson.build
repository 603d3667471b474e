app_sources += files('teach.c')
