graphviz_helper_sources = files('helper-dot.c', 'helper-layout.c', 'helper-main.c')
graphviz_helper_deps = [glib_dep, dependency('libcgraph'), dependency('libgvc')]
