# These test what "meson install" gives. build-aux/check-install runs some on other installations.
installed = [editor, cli, helpers, schemas, catalogues, translated_data]
foreach name : ['application', 'data', 'manuals_and_completion', 'programs']
  test(name, find_program('with-staged'),
    args: [meson.project_build_root(), get_option('prefix'), python.full_path(), files('test_' + name + '.py')],
    suite: 'install', env: test_env, depends: installed, timeout: 600)
endforeach

test('flatpak', python, args: files('test_flatpak.py'), suite: 'install', env: test_env)
