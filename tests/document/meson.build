foreach name : ['edits', 'equations', 'jobs', 'models', 'stubs', 'name-list', 'preconditions', 'undo']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, document_dep])
  test(name, program, suite: 'document', env: test_env + {'XDG_STATE_HOME': meson.current_build_dir()},
    depends: helpers, timeout: 300)
endforeach

# The linker puts a curve of the test's own in place of the real one, which hardly ever fails.
test('interruptions',
  executable('test-interruptions', 'test-interruptions.c',
    dependencies: [support_dep, document_dep],
    link_args: '-Wl,--wrap=reins_curve_new',
  ),
  suite: 'document', env: test_env, depends: helpers, timeout: 300)
