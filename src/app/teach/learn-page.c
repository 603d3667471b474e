#include "app/teach/learn-page.h"

#include "app/presentation/presentation.h"
#include "app/teach/figure-image.h"
#include "app/widgets/math-label.h"
#include "app/widgets/problem-choice.h"

#include <glib/gi18n.h>

#define LEGEND_WIDTH 290.0
#define CAPTION_LEGEND_WIDTH 700.0

struct ReinsLearnPage {
  ReinsWindow *window;
  ReinsHighlight *highlight;
  GtkWidget *page, *list_page, *lesson_page;
  GtkWidget *list, *title, *question_row, *problem, *k, *body, *foot, *scroller;
  GtkWidget *summary, *heading, *text, *legend, *elsewhere, *retry, *use_pattern;
  GtkWidget *caption_legend, *sheet;
  GtkWidget *steps, *back, *place, *next, *export_button;
};

static void
on_k_changed(GtkSpinButton *spin, GtkWidget *window)
{
  g_autoptr(GVariant) shown = g_action_group_get_action_state(G_ACTION_GROUP(window), "k");
  int k = gtk_spin_button_get_value_as_int(spin);
  if (k != g_variant_get_int32(shown))
    g_action_group_change_action_state(G_ACTION_GROUP(window), "k", g_variant_new_int32(k));
}

static void
add_row(ReinsLearnPage *self, const ReinsLessonType *type)
{
  GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _(type->title),
                                "subtitle", _(type->summary), "activatable", TRUE, NULL);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(row), "s", type->name);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(row), "win.lesson");
  gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, _(type->title),
                                 -1);
  adw_action_row_add_suffix(
      ADW_ACTION_ROW(row), g_object_new(GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic",
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_list_box_append(GTK_LIST_BOX(self->list), row);
}

ReinsLearnPage *
reins_learn_page_new(ReinsWindow *window, const ReinsLessonType *const *types, guint n_types)
{
  ReinsLearnPage *self = g_new0(ReinsLearnPage, 1);
  self->window = window;
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource("/io/github/reins/Reins/teach/teach-page.ui");
#define BIND(name) self->name = (gpointer)gtk_builder_get_object(builder, #name)
  BIND(page);
  BIND(list_page);
  BIND(lesson_page);
  BIND(list);
  BIND(title);
  BIND(question_row);
  BIND(problem);
  BIND(k);
  BIND(body);
  BIND(foot);
  BIND(scroller);
  BIND(summary);
  BIND(heading);
  BIND(text);
  BIND(elsewhere);
  BIND(retry);
  BIND(use_pattern);
  BIND(steps);
  BIND(back);
  BIND(place);
  BIND(next);
  BIND(export_button);
#undef BIND
  g_autoptr(GMenuModel) problems = reins_problem_choice_menu();
  gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(self->problem), problems);
  self->legend = reins_figure_image_new();
  gtk_widget_set_halign(self->legend, GTK_ALIGN_START);
  gtk_box_append(GTK_BOX(self->summary), self->legend);
  self->caption_legend = reins_figure_image_new();
  reins_presentation_add_to_caption(self->window, self->caption_legend);
  self->sheet = reins_figure_sheet_new();
  gtk_widget_set_visible(self->sheet, FALSE);
  reins_canvas_add_cover(reins_window_get_canvas(self->window), self->sheet);
  for (guint i = 0; i < n_types; i++)
    add_row(self, types[i]);
  g_signal_connect_object(self->k, "value-changed", G_CALLBACK(on_k_changed), self->window, 0);
  /* Translators: the title of the side panel's page of lessons. */
  reins_window_add_panel_page(self->window, "learn", _("Learn"), self->page);
  return self;
}

void
reins_learn_page_free(ReinsLearnPage *self)
{
  g_clear_pointer(&self->highlight, reins_highlight_unref);
  g_free(self);
}

const ReinsHighlight *
reins_learn_page_get_highlight(ReinsLearnPage *self)
{
  return self->highlight;
}

void
reins_learn_page_scroll_to_top(ReinsLearnPage *self)
{
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)),
                           0);
}

void
reins_learn_page_arrange(ReinsLearnPage *self, ReinsLesson *lesson, gboolean is_exercise)
{
  gtk_widget_set_visible(self->list_page, lesson == NULL);
  gtk_widget_set_visible(self->lesson_page, lesson != NULL);
  if (!lesson)
    return;
  gtk_label_set_text(GTK_LABEL(self->title), is_exercise ? _("Exercise") : _(lesson->type->title));
  gtk_widget_set_visible(self->question_row, lesson->type->asks && !is_exercise);
  gtk_widget_set_visible(self->steps, lesson->type->count_places != NULL);

  /* A verdict that changes with each click stands below the controls, where it cannot move them. */
  GtkWidget *holder =
      lesson->type->hides_answer || lesson->type->has_fields ? self->foot : self->body;
  g_autoptr(GtkWidget) summary = g_object_ref(self->summary);
  gtk_box_remove(GTK_BOX(gtk_widget_get_parent(summary)), summary);
  gtk_box_prepend(GTK_BOX(holder), summary);
  gtk_widget_set_visible(self->foot, holder == self->foot);
  lesson->controls = lesson->type->build ? lesson->type->build(lesson) : NULL;
  if (lesson->controls)
    gtk_box_append(GTK_BOX(self->body), lesson->controls);
}

void
reins_learn_page_focus(ReinsLearnPage *self, const ReinsLesson *lesson)
{
  GtkWidget *controls = lesson ? lesson->controls : NULL;
  if (!gtk_widget_get_mapped(self->page))
    return;
  if (!lesson)
    gtk_widget_grab_focus(gtk_widget_get_first_child(self->list));
  else if (!(gtk_widget_get_visible(self->steps) && gtk_widget_grab_focus(self->next)) &&
           !(controls && gtk_widget_child_focus(controls, GTK_DIR_TAB_FORWARD)))
    gtk_widget_grab_focus(self->export_button);
}

static void
show_question(ReinsLearnPage *self)
{
  ReinsSolverSession *session = reins_window_get_session(self->window);
  const ReinsQuestion *question = reins_solver_session_get_question(session);
  /* The titles count links. */
  g_autofree char *title =
      question->whole ? reins_question_describe(question, reins_solver_session_get_side(session))
                      : g_strdup(_(reins_problem_type(question->problem)->title));
  gtk_menu_button_set_label(GTK_MENU_BUTTON(self->problem), title);
  gtk_widget_set_visible(self->k, reins_question_takes_k(question));
  gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->k), question->k);
}

/* NULL hides the @image. */
static void
draw_legend(GtkWidget *image, const ReinsLegend *legend, double width)
{
  gtk_widget_set_visible(image, legend != NULL);
  if (!legend)
    return;
  g_autoptr(ReinsFigure) figure = reins_legend_figure(legend, width);
  ReinsPoint size = reins_box_size(figure->box);
  reins_figure_image_set(image, figure);
  gtk_widget_set_size_request(image, (int)ceil(MIN(size.x, width)), (int)ceil(size.y));
  g_autoptr(GString) labels = g_string_new(_(legend->keys[0].label));
  for (guint i = 1; i < legend->count; i++)
    g_string_append_printf(labels, "%s%s", C_("between the keys of a legend", "; "),
                           _(legend->keys[i].label));
  /* Translators: for screen readers. %s lists the legend's keys. */
  g_autofree char *name = g_strdup_printf(_("Legend: %s"), labels->str);
  reins_widget_set_spoken(GTK_WIDGET(image), GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

/* The other views go on showing the answer, so the lesson's legend would misname their colours. */
static void
show_legend(ReinsLearnPage *self, const ReinsLesson *lesson)
{
  gboolean has_marks = self->highlight && !lesson->type->hides_answer;
  gboolean shows_marks = has_marks && g_strcmp0(reins_window_get_view(self->window), "system") == 0;
  ReinsLegend keys = shows_marks ? reins_marks_legend(self->highlight->marks) : (ReinsLegend){0};
  const ReinsLegend *legend = keys.count > 0 ? &keys : NULL;
  draw_legend(self->legend, legend, LEGEND_WIDTH);
  draw_legend(self->caption_legend, reins_window_is_presenting(self->window) ? legend : NULL,
              CAPTION_LEGEND_WIDTH);
  gtk_widget_set_visible(self->elsewhere, has_marks && !shows_marks);
}

static void
mark_canvas(ReinsLearnPage *self, const ReinsLesson *lesson)
{
  ReinsWindow *window = self->window;
  const ReinsHighlight *highlight = self->highlight;
  /* While a lesson that hides the answer has nothing to show, empty marks stand in for it. */
  g_autoptr(ReinsMarks) blank =
      !highlight && lesson && lesson->type->hides_answer
          ? reins_marks_new(reins_document_get_system(reins_window_get_document(window)))
          : NULL;
  reins_canvas_show_lesson(reins_window_get_canvas(window), highlight ? highlight->marks : blank,
                           highlight ? highlight->show : REINS_SHOW_USUAL & ~REINS_SHOW_REASONS);
}

/* The sheet stays, empty, while the next result is on its way, so that the drawing does not flash.
 */
static void
show_sheet(ReinsLearnPage *self, const ReinsLesson *lesson, const char *heading)
{
  const ReinsFigure *figure = self->highlight ? self->highlight->figure : NULL;
  reins_figure_image_set(self->sheet, figure);
  gtk_widget_set_visible(self->sheet,
                         figure || (lesson && lesson->job && gtk_widget_get_visible(self->sheet)));
  /* Translators: for screen readers. %s is the heading of a lesson's step. */
  g_autofree char *name = g_strdup_printf(_("Figure: %s"), heading ? heading : "");
  reins_widget_set_spoken(self->sheet, GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

/* While the result is on its way the buttons still count, so that no key press is lost. One that is
 * about to be greyed hands the focus to its neighbour. */
static void
show_steps(ReinsLearnPage *self, const ReinsLesson *lesson, const char *place)
{
  gboolean has_places = place != NULL;
  gboolean is_coming = lesson && lesson->job && lesson->type->count_places;
  gboolean can_go_back = is_coming ? lesson->wanted_place > 0 : has_places && lesson->place > 0;
  gboolean can_go_on =
      is_coming || (has_places && lesson->place + 1 < reins_lesson_count_places(lesson));
  gboolean had_focus = gtk_widget_is_focus(self->back) || gtk_widget_is_focus(self->next);
  gboolean was_on_next = gtk_widget_is_focus(self->next);
  gtk_label_set_text(GTK_LABEL(self->place), has_places ? place : "");
  reins_window_enable_action(self->window, "lesson-back", can_go_back);
  reins_window_enable_action(self->window, "lesson-next", can_go_on);
  if (had_focus && !(was_on_next ? can_go_on : can_go_back))
    gtk_widget_grab_focus(was_on_next ? self->back : self->next);
}

static void
show_caption(ReinsLearnPage *self, const ReinsLesson *lesson, const ReinsLessonContent *content)
{
  g_autoptr(GString) text = g_string_new(content->text);
  g_string_replace(text, "\n\n", " ", 0);
  g_autofree char *title = content->heading && content->place
                               ? g_strjoin(" · ", content->heading, content->place, NULL)
                               : g_strdup(content->heading);
  reins_presentation_set_caption(self->window, title, content->text ? text->str : NULL,
                                 reins_lesson_count_places(lesson) > 1 &&
                                     reins_lesson_is_awake(lesson));
}

void
reins_learn_page_show(ReinsLearnPage *self, ReinsLesson *lesson)
{
  ReinsLessonContent content = {NULL};
  if (reins_lesson_is_awake(lesson) && lesson->result)
    content = lesson->type->describe(lesson->result, lesson->place);
  else if (reins_lesson_is_awake(lesson))
    content.text = g_strdup(lesson->why_not ? lesson->why_not : _("Working…"));
  g_clear_pointer(&self->highlight, reins_highlight_unref);
  self->highlight = content.highlight;

  gtk_label_set_text(GTK_LABEL(self->heading), content.heading ? content.heading : "");
  gtk_widget_set_visible(self->heading, content.heading != NULL);
  gtk_widget_set_css_classes(self->heading, (const char *[]){"title-4", content.style, NULL});
  reins_label_set_sentence(GTK_LABEL(self->text), content.text);
  gtk_widget_set_visible(self->retry, lesson && lesson->can_retry);
  gtk_widget_set_visible(self->use_pattern, lesson && reins_lesson_needs_pattern(lesson));
  show_question(self);
  show_legend(self, lesson);
  show_steps(self, lesson, content.place);
  if (lesson && lesson->type->update)
    lesson->type->update(lesson);
  mark_canvas(self, lesson);
  show_sheet(self, lesson, content.heading);
  show_caption(self, lesson, &content);
  g_free(content.heading);
  g_free(content.text);
  g_free(content.place);
}
