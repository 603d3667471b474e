#include "export/grade-table.h"

#include "base/json-text.h"
#include "base/number.h"
#include "export/csv.h"

typedef struct {
  const char *key;
  const char *value; /* NULL where it is not known */
  gboolean is_text;
} Field;

typedef void (*AddField)(GString *table, const Field *field);

static const char *
truth(gboolean value)
{
  return value ? "true" : "false";
}

static void
add_fields(GString *table, const ReinsGrade *grade, AddField add)
{
  ReinsNumberText count = reins_number_exact(grade->score.count);
  ReinsNumberText cost = reins_number_total(grade->score.cost);
  ReinsNumberText best_count = reins_number_exact(grade->optimum.count);
  ReinsNumberText best_cost = reins_number_total(grade->optimum.cost);
  const Field fields[] = {
      {"file", grade->file, TRUE},
      {"works", truth(reins_grade_works(grade))},
      {"count", grade->error ? NULL : count.text},
      {"cost", grade->error ? NULL : cost.text},
      {"optimal", truth(reins_grade_is_optimal(grade))},
      {"status", reins_grade_key(grade), TRUE},
      {"best_count", grade->has_optimum ? best_count.text : NULL},
      {"best_cost", grade->has_optimum ? best_cost.text : NULL},
      {"system_changed", grade->is_compared ? truth(grade->system_changed) : NULL},
      {"task_changed", grade->is_compared ? truth(grade->task_changed) : NULL},
      {"error", grade->error, TRUE},
      {"remark", grade->remark, TRUE},
  };
  for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
    add(table, &fields[i]);
}

static void
add_heading(GString *csv, const Field *field)
{
  reins_csv_append_name(csv, field->key);
}

static void
add_cell(GString *csv, const Field *field)
{
  reins_csv_append_name(csv, field->value ? field->value : "");
}

static void
end_row(GString *csv)
{
  g_string_append(g_string_truncate(csv, csv->len - 1), "\r\n");
}

GString *
reins_grades_csv(const GPtrArray *grades)
{
  GString *csv = g_string_new(NULL);
  add_fields(csv, &(ReinsGrade){NULL}, add_heading);
  end_row(csv);
  for (guint i = 0; i < grades->len; i++) {
    add_fields(csv, grades->pdata[i], add_cell);
    end_row(csv);
  }
  return reins_csv_finish(csv);
}

static void
add_member(GString *json, const Field *field)
{
  if (field->value && field->is_text)
    reins_json_add_string(json, field->key, field->value);
  else
    reins_json_add_raw(json, field->key, field->value ? field->value : "null");
}

GString *
reins_grades_json(const GPtrArray *grades)
{
  GString *json = g_string_new("{");
  reins_json_add_raw(json, "results", "[");
  for (guint i = 0; i < grades->len; i++) {
    reins_json_append_separator(json);
    g_string_append_c(json, '{');
    add_fields(json, grades->pdata[i], add_member);
    g_string_append_c(json, '}');
  }
  return g_string_append(json, "]}\n");
}
