list-and-more = { $list } وغيرها ({ $more })
