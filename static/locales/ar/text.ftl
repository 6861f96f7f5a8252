verbatim = { $text }
list-and-more = { $list } وغيرها ({ $more })
