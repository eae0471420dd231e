quadtree-title = Quadtree
quadtree-summary = Split a picture in four, again and again, until each region has one colour
octree-title = Octree
octree-summary = Split a volume in eight, again and again, until each region has one colour
phase-query = query
pane-picture = Picture
pane-close-up = Close-up
picture-layer = layer { $layer }
status-side = side: { $side }
part-nw = NW
part-ne = NE
part-sw = SW
part-se = SE
part-of-cube = { $far ->
    [yes] far
   *[no] near
  } { $quarter }
region-colour = { $black ->
    [yes] black
   *[no] white
  }
convention-region = B black, W white, G grey; { $solid ->
    [yes] parts 0–3 near, 4–7 far, each NW NE SW SE
   *[no] parts in the order NW NE SW SE
  }

region-intro = { $solid ->
    [yes] The volume is shown layer by layer, the nearest first.
   *[no] Start with the whole picture.
  } A region of one colour is a single leaf, however large; a mixed one is split.
region-begun = The picture is { $size }. That is a power of two each way, so it can be halved all the way down to single pixels.
region-padded = The picture is { $size }. To be halved all the way down, it is padded with white to { $padded }.
region-entered-whole = The root stands for the whole picture, { $size }. Is it all one colour?
region-entered = Next is its parent's { $part } part: the { $size } region whose top left corner is { $corner }. Is it all one colour?
region-grey = It holds both black and white, so its node is grey, and it is split into { $parts } equal parts.
region-leaf = { $pixels ->
    [one] It is a single pixel, so it becomes a leaf:
   *[other] All its { $pixels } pixels are alike, so one leaf stands for them:
  } { $black ->
    [yes] black.
   *[no] white.
  }
region-built = The tree is complete: { $nodes ->
    [one] 1 node
   *[other] { $nodes } nodes
  } for { $pixels ->
    [one] 1 pixel
   *[other] { $pixels } pixels
  }; a chessboard would need { $most }. { $saves ->
    [yes] Large even regions are what saves room.
   *[no] This picture has too few large even regions to save room.
  }
region-query-begun = What colour is { $point }? Start at the root, whose region is the whole picture.
region-descended = That node is grey, so go down. { $point } lies in its { $part } part: { $solid ->
    [yes] layers { $layers }, rows { $rows }, columns { $columns }.
   *[no] rows { $rows }, columns { $columns }.
  }
region-answered = This is a leaf, so its whole region has one colour: { $point } is { $black ->
    [yes] black
   *[no] white
  }. That took { $levels ->
    [one] 1 step
   *[other] { $levels } steps
  } down. No query takes more than { $bound }, the number of times that { $side } can be halved.

error-picture-empty = the picture is empty; give rows of # and .
error-picture-sign = ‘{ $sign }’ ({ $solid ->
    [yes] layer { $layer }, row
   *[no] row
  } { $row }, column { $column }, from 0) is not a pixel; use # or 1 for black, and . or 0 for white
error-picture-ragged = { $solid ->
    [yes] in layer { $layer }, row
   *[no] row
  } { $row } (from 0) has a length of { $count }, but the first has { $expected }; make all rows equally long
error-picture-ragged-layer = layer { $layer } (from 0) has a height of { $count }, but the first has { $expected }; give all layers
  equally many rows
error-picture-too-large = the picture has a side of { $side }, and the limit is { $limit }; scale it down or cut it
error-picture-claims-too-much = ‘{ $name }’ claims a size past the limit of { $limit } a side; scale it down or cut it
error-picture-format = ‘{ $name }’ is in the { $format } format; save it as PNG, JPEG, GIF, BMP or Netpbm
error-picture-cut-off = ‘{ $name }’ is a damaged picture, whose end is missing; save it again
error-picture-layers = these lists hold { $count } layers, but a flat picture has one; write it like [[0,1],[1,0]], or use octree
error-picture-broken = ‘{ $name }’ is a damaged picture ({ $cause }); save it again
error-query = ‘{ $query }’ is not a point; write it as { $solid ->
    [yes] LAYER,ROW,COL
   *[no] ROW,COL
  }
error-query-outside = the query { $query } is outside the picture, which goes from { $first } to { $last }
