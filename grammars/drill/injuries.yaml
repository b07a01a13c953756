# What is wrong with a drill's patients. Phrases are written as in phrases.yaml.
# `state` sets the vital signs, and the county's triage method then gives the category:
#   breathing, shock, bleeding, unresponsive: fails one test of START or SALT
#   lying: passes them but cannot walk     walking     dying: will not survive (SALT only)     dead     unhurt
# `infants` marks what can be said under four years, and `adults_only` what cannot under thirty.
# Every cause needs, for infants, an entry that fails a test and one in each of the other states.
- causes: [blunt, blast]
  state: breathing
  step: 2.2
  trunk: rigid
  said: |
    flail (chest|segment on the {side})
    (crushed chest|unstable chest wall), (labored breathing|struggling to breathe)
- causes: [blunt, blast]
  state: breathing
  trunk: tender
  infants: yes
  said: |
    (chest trauma|blunt chest injury), (diminished|absent) (lung|breath) sounds on the {side}
    (possible|suspected) (pneumothorax|tension pneumo|collapsed lung)(, needle decompression done|)
    (bruising across the chest|rib fractures) with (respiratory distress|shortness of breath)
- causes: [blunt, blast]
  state: shock
  trunk: rigid
  infants: yes
  said: |
    (rigid|distended|rigid and distended) abdomen(, pale and sweaty|, cool and clammy|)
    (blunt abdominal trauma|suspected internal bleeding|multi-system trauma)
- causes: [blunt]
  state: shock
  step: 2.6
  trunk: tender
  said: |
    (unstable pelvis|pelvic fracture|crushed pelvis)(, binder applied|)
- causes: [blunt, blast]
  state: bleeding
  step: 2.5
  said: |
    (amputation|partial amputation) (of the {side} leg|below the {side} knee|above the {side} wrist), (still bleeding|tourniquet going on)
- causes: [blunt, blast]
  state: bleeding
  step: 2.3
  said: |
    (bilateral|bilateral open) femur fractures
    open fractures of the {side} femur and humerus, heavy bleeding
- causes: [blunt, blast]
  state: bleeding
  step: 2.4
  said: |
    (mangled|degloved|crushed) {side} (arm|leg|thigh), (bleeding heavily|arterial bleed)
- causes: [blunt, blast]
  state: unresponsive
  infants: yes
  said: |
    (closed head injury|head trauma|severe head injury)(, unequal pupils|, vomiting|, had a seizure|)
    (head and facial trauma|large scalp hematoma|blood from the {side} ear)
- causes: [blunt, blast]
  state: unresponsive
  step: 2.7
  infants: yes
  said: |
    (open|depressed) skull fracture
- causes: [blunt]
  state: lying
  step: 2.8
  said: |
    (neck|back|spinal) injury, (can't move the legs|no feeling below the waist|paralysis of both legs)
- causes: [blunt, blast]
  state: lying
  step: 2.4
  said: |
    (crushed|pulseless|degloved) {side} (foot|lower leg|ankle)(, bleeding controlled|)
- causes: [blunt, blast]
  state: lying
  infants: yes
  said: |
    (closed |possible |){side} femur fracture
    (deformity|swelling and deformity) (to|of) the {side} (thigh|lower leg|ankle|knee)
    (open|closed|angulated) {side} tib fib( fracture|)(, splinted|)
    deep laceration to the {side} (thigh|calf), bleeding controlled
- causes: [blunt, blast]
  state: lying
  said: |
    (neck and back|low back|mid back|{side} hip) pain, (unable to walk|can't stand|on a backboard|in a collar)
    (dislocated|fractured) {side} (hip|knee|ankle|kneecap)
    (brief loss of consciousness|knocked out briefly), (dizzy on standing|headache and nausea)
    (both ankles|both heels) (broken|swollen and deformed)
- causes: [blunt]
  state: lying
  trunk: tender
  said: |
    (abdominal pain|belly pain|{side} flank pain|pelvic pain)(, tender to touch|, with bruising|)
    (chest wall pain|{side} rib pain|pain over the sternum), (lungs clear|equal breath sounds|worse with movement)
- causes: [blunt, blast, penetrating]
  state: walking
  infants: yes
  said: |
    (abrasions|scrapes|bruising|small cuts|superficial lacerations) (to|on) (the forehead|both arms|the {side} cheek|the hands|both knees|the {side} elbow)
    (small|minor|one inch) (laceration|cut) (to|on) the (chin|scalp|lip|{side} eyebrow|{side} forearm)
- causes: [blunt, blast, penetrating]
  state: walking
  said: |
    {side} (wrist|shoulder|elbow|hand|knee|collarbone) (pain|injury|swelling)(, ambulatory|, walking|)
    (sprained|jammed|possibly broken) {side} (wrist|thumb|finger)
    (sore neck|stiff back|bloody nose|chipped teeth|glass in the {side} arm|bruised shin|split lip)(, up and walking|)
- causes: [penetrating]
  state: breathing
  step: 2.1
  trunk: rigid
  infants: yes
  said: |
    (gunshot wound|G S W|two gunshot wounds) to the ({side} chest|upper back)(, chest seal on|)
    sucking chest wound(| on the {side})
- causes: [penetrating, blast]
  state: shock
  step: 2.1
  trunk: rigid
  said: |
    (penetrating wound|penetrating trauma|entry wound) to the (abdomen|{side} flank|pelvis|lower back)
- causes: [penetrating]
  state: bleeding
  step: 2.1
  said: |
    (gunshot wound|G S W|shot) (to|through) the (groin|neck|{side} thigh|{side} armpit), (still bleeding|holding pressure|wound packed and oozing)
- causes: [penetrating]
  state: unresponsive
  step: 2.1
  said: |
    (gunshot wound|G S W) to the (head|face)
- causes: [penetrating]
  state: lying
  step: 2.1
  said: |
    (gunshot wound|G S W|through and through) to the {side} thigh, (bleeding controlled|tourniquet in place)
    (gunshot wound|G S W|through and through) to the {side} (buttock|hip), (bleeding controlled|wound packed)
- causes: [penetrating]
  state: lying
  infants: yes
  said: |
    (gunshot wound|G S W|deep graze) to the {side} (calf|foot|ankle)(, bleeding controlled|)
    (trampled|knocked down in the crowd), {side} (leg|ankle) deformity
- causes: [blast]
  state: breathing
  step: 4.3
  infants: yes
  said: |
    (facial burns|burns to the face and chest|airway burns), (stridor|soot in the mouth|singed nasal hair)
- causes: [blast]
  state: lying
  step: 4.3
  said: |
    (second degree|partial thickness) burns to (both legs|the back and legs|the feet and shins)(, about (twelve|fifteen|eighteen) percent|)
- causes: [blast]
  state: walking
  said: |
    (ringing in the ears|hearing loss|ear pain|singed hair and a headache|dust in both eyes)
- causes: [fumes]
  state: breathing
  infants: yes
  said: |
    (severe respiratory distress|wheezing in all fields|stridor and drooling|frothy sputum|inhalation injury)(, on high flow oxygen|, albuterol running|)
    (severe asthma attack|airway swelling|wet lungs), (retracting|blue around the lips|tiring out)
- causes: [fumes]
  state: unresponsive
  infants: yes
  said: |
    (found down inside|collapsed near the source|seizure after the exposure|prolonged exposure)(, vomiting|, airway in place|)
- causes: [fumes]
  state: lying
  infants: yes
  said: |
    (persistent cough|repeated vomiting|mild wheezing|chemical burns to the legs), (weak|needs to be carried|on oxygen)
- causes: [fumes]
  state: lying
  said: |
    (chest tightness|dizziness and nausea|near syncope|blurred vision), (too weak to walk|can't stand|history of asthma)
- causes: [fumes]
  state: lying
  adults_only: yes
  said: |
    (chest tightness|short of breath on standing), history of (C O P D|heart disease)
- causes: [fumes]
  state: walking
  infants: yes
  said: |
    (watery eyes|eye irritation|mild cough|skin irritation|runny nose and a cough|rash on both arms)(, lungs clear|, rinsed off|)
- causes: [fumes]
  state: walking
  said: |
    (headache|sore throat|nausea|burning eyes|lightheaded)(, ambulatory|, better in fresh air|)
- causes: [blunt, blast, penetrating]
  state: dying
  infants: yes
  said: |
    (massive head injury|open head wound|unsurvivable injuries), (agonal respirations|agonal breathing|comfort care only)
- causes: [fumes]
  state: dying
  infants: yes
  said: |
    (massive exposure|severe airway burns), agonal (respirations|breathing)
- causes: [blunt, blast, penetrating, fumes]
  state: dead
  infants: yes
  said: |
    (pulseless and apneic|no signs of life|not breathing after opening the airway, no pulse)
- causes: [blunt, blast, penetrating, fumes]
  state: unhurt
  infants: yes
  said: |
    (no complaints|no injuries found|checked and nothing found)
