datadir = get_option('datadir')
i18n = import('i18n')
po_dir = meson.project_source_root() / 'po'

# A session searches only the system's prefixes for certain. From any other, the launcher names the
# program in full, quoted as desktop files ask, and does not rely on the bus to start it.
program = get_option('prefix') / get_option('bindir') / 'reins'
is_searched = get_option('prefix') in ['/usr', '/app']
quoted = program.replace('\\', '\\\\\\\\').replace('%', '%%')
foreach special : ['"', '`', '$']
  quoted = quoted.replace(special, '\\\\' + special)
endforeach

desktop_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: app_id + '.desktop.in',
    configuration: {
      'EDITOR': is_searched ? 'reins' : '"' + quoted + '"',
      'ACTIVATABLE': is_searched.to_string(),
    },
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)
if is_searched
  configure_file(
    input: app_id + '.service.in',
    output: app_id + '.service',
    configuration: {'PROGRAM': program},
    install_dir: datadir / 'dbus-1/services',
  )
endif

metainfo = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)
mime_type = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'mime/packages',
)

foreach suffix, folder : {'': 'scalable/apps', '-symbolic': 'symbolic/apps', '-document': 'scalable/mimetypes'}
  install_data('icons' / app_id + suffix + '.svg', install_dir: datadir / 'icons/hicolor' / folder)
endforeach

# The editor has a compiled copy of its own, because nothing compiles the shared folder of an
# installation that was staged with DESTDIR.
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
schemas = custom_target('schemas',
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@', data_dir],
  depend_files: app_id + '.gschema.xml',
  install: true,
  install_dir: schema_dir,
)

install_subdir('examples', install_dir: datadir / 'reins')
install_man('man/reins.1', 'man/reins-cli.1')
install_data('completion/reins', 'completion/reins-cli',
  install_dir: datadir / 'bash-completion/completions',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
