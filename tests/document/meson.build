foreach name : ['edits', 'equations', 'jobs', 'stubs', 'name-list', 'preconditions', 'undo']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, document_dep])
  test(name, program, suite: 'document', env: test_env + {'XDG_STATE_HOME': meson.current_build_dir()},
    depends: helpers, timeout: 300)
endforeach

# The linker puts a function of the test's own in place of a real one, which hardly ever fails.
foreach name, function : {'interruptions': 'reins_curve_new', 'models': 'reins_judge'}
  program = executable('test-' + name, 'test-' + name + '.c',
    dependencies: [support_dep, document_dep],
    link_args: '-Wl,--wrap=' + function,
  )
  test(name, program, suite: 'document', env: test_env, depends: helpers, timeout: 300)
endforeach
