list-and-more = { $list } and { $more } more
