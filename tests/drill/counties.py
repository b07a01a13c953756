"""Counties for drills to be tried in, beside the bundled ones."""

from medcomm.profiles.loading import parse_profile

SPECIALISED_TEXT = """
name: Sierra
triage: SALT
columns: [tag, age, gender, category, injuries, destination, unit, eta]
required: [tag, age, gender, category]
bed_polls: total
categories:
  immediate: {label: Immediate, letter: I, colour: red, urgent: yes}
  delayed: {label: Delayed, letter: D, colour: yellow}
  observed: {label: Observation, letter: O, colour: orange, like: delayed}
  minor: {label: Minor, letter: M, colour: green}
  deceased: {label: Deceased, letter: X, colour: black, transported: no}
units: {MED: [medic]}
destination_rules:
  - {categories: [immediate], unless_full: yes, text: an immediate goes to a trauma center}
  - {age_under: 12, to: [children], text: a young child goes to Children's}
  - {injuries: [burn], age_from: 12, to: [burns], text: a burn goes to a burn center}
hospitals:
  KIDS: {name: Sierra Children's, takes: [trauma, children], child_under: 15}
  VET: {name: Veterans, takes: [adults]}
  GEN: {name: Foothill General, takes: [trauma, burns]}
  PINE: {name: Pinecrest}
"""
SPECIALISED = parse_profile(SPECIALISED_TEXT)
