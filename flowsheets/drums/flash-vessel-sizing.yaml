# Sizing separators by Watkins's method. The vapor sets the diameter and the liquid's hold-up the length. With five minutes of
# hold-up the vessel stands; with twenty it would be too slender, and lies down.
name: Vertical and horizontal drums
components: [benzene, toluene, o-xylene]
properties:
  type: AntoineRaoult
feeds:
  feed:
    flow: 2000 kmol/h
    composition: {benzene: 0.35, toluene: 0.35, o-xylene: 0.30}
    temperature: 360 K
    pressure: 2 bar
units:
  tee: {type: Splitter, feed: feed, fractions: {left: 0.5, right: rest}}
  short_hold:
    type: FlashDrum
    feed: tee.left
    pressure: 1 atm
    temperature: 382 K
    sizing: {residence_time: 5 min}
  long_hold:
    type: FlashDrum
    feed: tee.right
    pressure: 1 atm
    temperature: 382 K
    sizing: {residence_time: 20 min}
expect:
  short_hold.orientation: vertical
  short_hold.diameter: 1.464 m ± 0.001
  short_hold.length: 5.1 m ± 0.1
  long_hold.orientation: horizontal
  long_hold.diameter: 2.929 m ± 0.001
  long_hold.length: 8.786 m ± 0.001
