list-and-more = { $list } et { $more } de plus
