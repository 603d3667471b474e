/* The Graphviz helper, for base/helper.h. */
#pragma once

#include "base/helper.h"
#include "graphviz/protocol.h"

/* reins_helper_call() with a @request, which may be floating, and a reply of @reply_type. */
static inline GVariant *
reins_graphviz_call(const char *command, GVariant *request, const char *reply_type, double seconds,
                    ReinsProgress *progress, GError **error)
{
  static const ReinsHelper helper = {REINS_HELPER_NAME, "REINS_GRAPHVIZ_HELPER", "Graphviz",
                                     REINS_ERROR_GRAPHVIZ};
  g_autoptr(GVariant) owned = g_variant_ref_sink(request);
  g_autoptr(GBytes) bytes = g_variant_get_data_as_bytes(owned);
  g_autoptr(GBytes) reply =
      reins_helper_call(&helper, &(ReinsHelperCall){command, bytes, seconds}, progress, error);
  return reply ? g_variant_ref_sink(
                     g_variant_new_from_bytes(G_VARIANT_TYPE(reply_type), reply, FALSE))
               : NULL;
}
