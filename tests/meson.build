# Debian's Python modules belong to the system's interpreter, not to one earlier on the path.
python = find_program('/usr/bin/python3', 'python3')

test_env = {
  'G_DEBUG': 'fatal-warnings',
  'LC_ALL': 'C.UTF-8',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'REINS_GRAPHVIZ_HELPER': graphviz_helper.full_path(),
  'REINS_FORMATS_HELPER': formats_helper.full_path(),
  'REINS_PROGRAMS': meson.project_build_root() / 'src',
  'REINS_SOURCE': meson.project_source_root(),
  'REINS_TEST_LOCALES': meson.current_build_dir(),
}

programs = [editor, cli, helpers, schemas, catalogues]

test('tree', python, args: files('test_tree.py'), env: test_env, depends: programs)
test('reports', python, args: files('test_reports.py'), env: test_env)

subdir('support')
subdir('base')
subdir('algebra')
subdir('analysis')
subdir('solve')
subdir('formats')
subdir('figure')
subdir('layout')
subdir('teach')
subdir('export')
subdir('document')
subdir('cli')
subdir('app')
subdir('translations')
subdir('docs')
subdir('released')
subdir('install')
subdir('benchmarks/solver')
subdir('benchmarks/formats')
subdir('benchmarks/window')
