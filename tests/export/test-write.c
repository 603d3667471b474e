/* Figures that no system gives: the writers must take any style, ink and shape. */
#include "export/write.h"

#include <glib/gstdio.h>

static char *folder;

static char *
run(const char *command)
{
  char *output = NULL;
  int status;
  g_assert_true(g_spawn_sync(folder, (char *[]){"/bin/sh", "-c", (char *)command, NULL}, NULL, 0,
                             NULL, NULL, &output, NULL, &status, NULL));
  if (status != 0)
    g_error("%s failed:\n%s", command, output);
  return output;
}

static ReinsFigure *
make_sampler(void)
{
  static ReinsStyle *styles;
  styles = styles ? styles : g_new0(ReinsStyle, REINS_N_INKS);
  ReinsFigure *figure = reins_figure_new();
  for (int ink = 0; ink < REINS_N_INKS; ink++) {
    const ReinsStyle *style = &styles[ink];
    /* The names repeat, and some are TikZ's own keys. */
    styles[ink] = (ReinsStyle){ink % 2 ? "text" : "label",
                               ink,
                               (ink + 7) % REINS_N_INKS,
                               REINS_INK_PLAIN,
                               ink % 3,
                               ink % 4,
                               ink % 5,
                               ink % 2,
                               {9 + ink, ink % 2, ink % 3 == 0, ink % 5 == 0, ink % 4 == 0}};
    double y = 50.0 * ink;
    ReinsPoint points[] = {{200, y}, {240, y + 10}, {220, y - 15}};
    ReinsBezier curve = reins_bezier_bowed((ReinsPoint){20, y}, (ReinsPoint){90, y}, ink, ink);
    reins_figure_add_hull(figure, style, points, 1 + ink % 3, ink % 2, 8);
    reins_figure_add_path(figure, style, points, 1 + ink % 3, ink % 2);
    reins_figure_add_arrow(figure, style, REINS_NO_ITEM, &curve);
    reins_figure_add_node(figure, style, REINS_NO_ITEM, &(ReinsOutline){{0, y}, {20, 15}, ink % 16},
                          ink % 2 ? "x1" : NULL);
    reins_figure_add_text(figure, style, REINS_NO_ITEM, (ReinsPoint){140, y}, ink ? "word" : "");
  }
  return figure;
}

static gboolean
write_figure(const ReinsFigure *figure, const char *path, ReinsProgress *progress, GError **error)
{
  ReinsExportFormat format;
  g_assert_true(reins_export_format_of_path(path, &format));
  g_autoptr(GBytes) bytes =
      reins_render_figure(figure, format, &(ReinsPrintOptions){0}, NULL, progress, error);
  return reins_write_bytes(bytes, path, error);
}

static void
write_as(const ReinsFigure *figure, const char *name)
{
  g_autofree char *path = g_build_filename(folder, name, NULL);
  g_autoptr(GError) error = NULL;
  write_figure(figure, path, NULL, &error);
  g_assert_no_error(error);
}

static void
test_any_style(void)
{
  g_autoptr(ReinsFigure) figure = make_sampler();
  write_as(figure, "f.svg");
  write_as(figure, "f.PDF");
  write_as(figure, "f.png");
  g_autofree char *counts = run("rsvg-convert f.svg -o svg.png && identify f.png >/dev/null && "
                                "grep -c '>word<' f.svg && pdftotext -raw f.PDF - | grep -c word");
  g_autofree char *expected = g_strdup_printf("%d\n%d\n", REINS_N_INKS - 1, REINS_N_INKS - 1);
  g_assert_cmpstr(counts, ==, expected);
}

static void
test_any_style_in_tikz(void)
{
  g_autofree char *tikz = run("kpsewhich tikz.sty 2>/dev/null || true");
  if (!*tikz) {
    g_test_skip("TeX is absent");
    return;
  }
  g_autoptr(ReinsFigure) figure = make_sampler();
  write_as(figure, "f.tikz");
  g_autofree char *count =
      run("pdflatex -halt-on-error -jobname tex '\\documentclass{article}\\usepackage{tikz}"
          "\\paperheight=200cm\\textheight=190cm\\pdfpageheight=200cm"
          "\\begin{document}\\input{f.tikz}\\end{document}' </dev/null >&2 && "
          "pdftotext -raw tex.pdf - | grep -c word");
  g_assert_cmpint(g_ascii_strtoll(count, NULL, 10), ==, REINS_N_INKS - 1);
}

static void
test_slides(void)
{
  g_autoptr(ReinsFigure) first = reins_figure_new();
  g_autoptr(ReinsFigure) second = reins_figure_new();
  g_autoptr(ReinsFigure) blank = reins_figure_new();
  reins_figure_add_text(first, &reins_style_note, REINS_NO_ITEM, (ReinsPoint){0, 0}, "still");
  reins_figure_add_figure(second, first, (ReinsPoint){0, 0});
  reins_figure_add_text(second, &reins_style_note, REINS_NO_ITEM, (ReinsPoint){900, 700}, "new");
  g_autofree char *path = g_build_filename(folder, "slides.pdf", NULL);
  g_autoptr(GBytes) bytes = reins_render_slides((const ReinsFigure *[]){first, second, blank}, 3,
                                                REINS_PRINT_COLOUR, NULL, NULL);
  g_assert_true(reins_write_bytes(bytes, path, NULL));

  g_autofree char *pages = run("pdftotext -bbox slides.pdf - | grep -c 'page width=\"720.*\"405'");
  g_assert_cmpstr(pages, ==, "3\n");
  /* The word that both pages have is in one place. */
  g_autofree char *places = run("pdftotext -bbox slides.pdf - | grep '<word' | uniq -c | cut -c7");
  g_assert_cmpstr(places, ==, "2\n1\n");
}

static void
test_failure_leaves_the_file(void)
{
  static const char *const names[] = {"old.svg", "old.pdf", "old.png", "old.tex"};
  g_autoptr(ReinsFigure) figure = make_sampler();
  g_autoptr(ReinsFigure) empty = reins_figure_new();
  g_autoptr(ReinsProgress) stopped = reins_progress_new();
  reins_progress_cancel(stopped);
  for (gsize i = 0; i < 2 * G_N_ELEMENTS(names); i++) {
    g_autofree char *path = g_build_filename(folder, names[i / 2], NULL), *contents = NULL;
    g_autoptr(GError) error = NULL;
    g_file_set_contents(path, "precious", -1, NULL);
    g_assert_false(write_figure(i % 2 ? empty : figure, path, i % 2 ? NULL : stopped, &error));
    g_assert_true(g_str_has_prefix(error->message, path));
    g_file_get_contents(path, &contents, NULL, NULL);
    g_assert_cmpstr(contents, ==, "precious");
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  folder = g_dir_make_tmp("reins-test-XXXXXX", NULL);
  g_assert_nonnull(folder);
  g_test_add_func("/write/any-look", test_any_style);
  g_test_add_func("/write/any-look-in-tikz", test_any_style_in_tikz);
  g_test_add_func("/write/slides", test_slides);
  g_test_add_func("/write/failure-leaves-the-file", test_failure_leaves_the_file);
  int status = g_test_run();
  g_free(run("rm -f ./*"));
  g_rmdir(folder);
  return status;
}
