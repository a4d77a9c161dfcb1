# The bush is held in the plate:   from 2.right to 1.bore-right    a = a1 - a2
# The bush guides the drill:       from 3.right to 2.bore-right    b = b2 - b3
format: 1
title: { fr: Canon de perçage dans sa plaque, en: Drill bush in a jig plate }
parts:
  1:
    name: { fr: Plaque du montage, en: Jig plate }
    faces: { bore-left: -15, bore-right: 15 }
    faceNames: &bore
      bore-left: { fr: génératrice gauche de l'alésage, en: left side of the bore }
      bore-right: { fr: génératrice droite de l'alésage, en: right side of the bore }
    balloon: -32 10
    outline:
      - polygon: -42 0 ~, -42 18, 31 18 c1.5, 31 0 c1.5
      - { hole: '0 0, 15 18', axis: { x: 0 } }
  2:
    name: { fr: Canon de perçage, en: Drill bush }
    faces: { left: -15, bore-left: -8, bore-right: 8, right: 15 }
    faceNames: *bore
    axis: { x: 0 }
    balloon: 15 21
    outline:
      - polygon: 8 0, 15 0, 15 18, 19.5 18, 19.5 24 c1, 8 24 r2.5
  3:
    name: { fr: Foret, en: Drill }
    faces: { left: -8, right: 8 }
    material: uncut
    balloon: -3 31
    outline:
      - polygon: left 34 ~, right 34, right -13, 0 -17.8, left -13
      - { line: '-8 -13, -4.5 -9.5, 0 -6, 4.5 -2.5, 8 2', style: thin }
      - { line: '-8 -3, -4.5 1.5, 0 5, 4.5 8.5, 8 13', style: thin }
      - { line: '-8 8, -4.5 12.5, 0 16, 4.5 19.5, 8 24', style: thin }
      - { line: '-8 19, -4.5 23.5, 0 27, 4.5 30.5, 6.5 33', style: thin }
      - { line: '0 36, 0 -23', style: centre }
  4:
    name: { fr: Pièce à percer, en: Workpiece }
    balloon: 36 -14
    outline:
      - polygon: -42 -21 ~, -42 -8, -8 -8, -8 -13, 0 -17.8, 8 -13, 8 -8, 40 -8, 40 -21
contacts:
  - [1.bore-left, 2.left]
  - [2.bore-left, 3.left]
