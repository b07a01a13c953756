# What the training voices say. {name} is another list here, or a number made in sentences.py; (a|b) is a choice;
# [a] is said half of the time. A list is written as lines, or on one line with | between its entries.
# The wording is loose on purpose: a model that learns one order of fields hears that order where it was not said.

field_traffic:
  - "{report}"
  - "{report}"
  - "{report}"
  - "{report} {clinical}"
  - "{report} {clinical}"
  - "{report} {correction}"
  - "{ack} {details}. [{assign}]"
  - "[{ack}] {assign} [{assign}]"
  - "[{ack}] {assign} [{procedure}]"
  - "{correction}"
  - "{question}"
  - "{answer}"
  - "[{ack}] {transport} [{transport}]"
  - "{transport}"
  - "[{poll_opening}] {beds} [{beds}] [{beds}]"
  - "[{ack}] {beds}"
  - "{count}"
  - "{call} [{sizeup}]"
  - "{sizeup} [{count}]"
  - "{procedure} [{procedure}]"
  - "{short}"
  - "{short}"
  - "{clinical} [{clinical}]"
  - "{review}"

report:
  - "{opening} (is|is a|is a|will be a|,|.) {person}, {details}."
  - "{opening}, {details}."
  - "(I have|I've got|we have|we've got|next I have|next up is|first is|then|also|and|last one is|this one is|that's|I also have|we found|one more,) a {person}, {details}."
  - "{person}, {details}."
  - "{details}."
  - "{tag}, {person}, {category}[, {step}][, {injury}]."
  - "{person}, {category}, {tag}[, {step}]."
  - "{category}, {person}, {tag}. {injury}[, {injury}]."
  - "{opening}, {person}, {injury}, {conscious}, {vital}, {vital}, CRAMS [of|score|is] {small}[, {category}]."
  - "{opening} is a {person} with {injury}. {pronoun_is} {category}. {tag}."
opening: >-
  patient {index}|patient {index}|patient number {index}|{ordinal} patient|next patient|next|number {index}|my {ordinal}|next one|
  the {ordinal} one|last patient|final patient|my next patient|your {ordinal} patient|new patient|additional patient|the driver|
  the passenger|victim {index}|{ordinal} {category}|next {category}|another one
details:
  - "{*3 detail}"
  - "{*4 detail}"
  - "{*2 detail}"
  - "{category}, {tag}[, {step}]"
  - "{tag}, {category}[, {step}][, {injury}]"
detail: ["{tag}", "{tag_category}", "{step}", "{injury}", "{person}", "{other_detail}"]
tag_category: ["{category}", "{category}", "(triaged|tagged|category|triaged as|status|priority|{pronoun_is}) {category}"]
other_detail: ["{sex}", "age {age}", "{vital}", "{conscious}", "(to|going to|for) {hospital}", "{unit}"]
person:
  - "{age} year old {sex}"
  - "{age} year old {sex}"
  - "{age} year old {sex}"
  - "{sex}, {age}"
  - "{sex}, (age|about|approximately|aged|roughly|maybe) {age}"
  - "{age}[,] {sex}"
  - "{sex}, {age} years [old|of age]"
  - "(approximately|about|) {age} year old"
  - "{infant_age} (month|month|week|day) old (male|female|boy|girl|infant|baby)"
  - "(adult|elderly|pediatric|teenage|young|pregnant) {sex}[, unknown age|, age unknown|, in (his|her) [mid|late|early] (twenties|thirties|forties|fifties|sixties|seventies|eighties)]"
sex: male|male|male|male|male|male|female|female|female|female|female|female|man|woman|boy|girl|gentleman|lady|(child|nonbinary|unknown gender|toddler)
pronoun_is: he is|she is|he's|she's|patient is|they are
category: >-
  immediate|immediate|immediate|immediate|delayed|delayed|delayed|delayed|minor|minor|minor|minor|red|yellow|green|
  (red|yellow|green|black|gray) tag|expectant|deceased|critical|non-critical|(uninjured|walking wounded|minimal|dead on scene|black|D O A|blue|gray)
plural_category: immediates|delayeds|minors|reds|yellows|greens|criticals|non-criticals|walking wounded|{category}|{category}|{category}
tag:
  - "tag {tag_digits}"
  - "tag {tag_digits}"
  - "tag {tag_digits}"
  - "(triage tag|tag number|triage tag number) {tag_digits}"
  - "(tag is|tag ending|tag ending in|last four|last four are|tag ends in|tag number is|the tag reads|his tag is|her tag is|wearing tag) {tag_digits}"
  - "(tag|tag number|full tag|serial|tag {letter}|tag {phonetic}) {long_digits}"
step:
  - "[trauma] step {step_number}"
  - "[trauma] step {step_number}"
  - "[trauma] step {step_number} point {small}"
  - "(no step|no trauma step|does not meet a step|no trauma criteria|meets step {step_number}|step {step_number} criteria|step none|step {step_number} for (age|mechanism))"
step_number: one|two|three|four
who: >-
  patient {index}|patient {index}|tag {tag_digits}|tag {tag_digits}|{tag_digits}|number {index}|the {person}|your {category}|the {category}|
  that patient|that one|patients {index} and {index}|{tag_digits} and {tag_digits}|(both|the two|all|the remaining|the other) {plural_category}|the (child|baby|driver|mother|last one)
assign:
  - "{who} (goes to|to|will go to|can go to|is going to|go to|should go to|is for|is accepted at) {hospital}."
  - "(send|take|transport|route|let's send|go ahead and take|you can take|please send|divert|put) (him|her|them|both|{who}|{who}) to {hospital}[ as well| too| instead| please| by air| by ground]."
  - "(destination|destination is|your destination is|that will be|make it|transport to|he goes to|she goes to|we'll take him here at|we will take her at) {hospital}."
  - "{hospital} (for|will take|can take|gets|accepts|is expecting) (him|her|that one|{who}|{who})."
  - "(change of destination|change in plan|disregard {hospital}|{hospital} is on diversion|{hospital} is full|do not send him to {hospital}). {who} [now] (to|goes to) {hospital}."
  - "(hold|stand by on|I'll get back to you on|working on a bed for|no destination yet for) {who}."
transport:
  - "{who} (is leaving|departed|left|is transporting|is en route|is loaded|going|is on board|rolling|off scene) (with|on|in|by|aboard) {unit}[ to {hospital}][, {eta}]."
  - "{unit} (has|is taking|is transporting|is leaving with|departed with|is en route with|will take|is loading) {who}[ to {hospital}][, {departed}][, {eta}]."
  - "{unit}, {eta}."
  - "{who}, {unit}, {hospital}, {departed}."
  - "{unit} {departed}[ for {hospital}][, {eta}]."
  - "(both|they|all three) (are|will be|ride) (on|in|with) (the same ambulance|{unit}), {eta}."
unit: ["(Med|Med|Med|Medic|Medic) {unit_number}", "(Med|Medic|ambulance|A M R|unit|Rescue|Gold Coast|Lifeline|Copter|Air Squad|Calstar|Reach|Mercy Air|Care Flight|Paramedic) {unit_number}"]
eta: ["E T A [of|is|about] {minutes} [minutes]", "E T A {minutes} minutes", "[about] {minutes} minutes out", "{minutes} minute E T A"]
departed: ["(departed|departed at|left at|off scene at|departure time|time out|leaving at|at|en route at|time) {clock} [hours]"]
poll_opening: >-
  bed availability follows.|here are your beds.|I have your bed counts.|updated bed poll.|second poll.|the poll is back.|ReddiNet shows the following.|
  new numbers for you.|beds as of {clock}.|out of county beds.|hospital availability is as follows.|ready for bed status?
beds:
  - "{hospital}(,| can take| has| will accept| is showing| has room for| reports| now has) {few} immediate, {few} delayed, [and] {few} minor."
  - "{hospital}(,| can take| has| can handle) {few} {plural_category}(,| and) {few} {plural_category}."
  - "{hospital}, {few}, {few}, [and] {few}."
  - "{hospital} (is closed|is on diversion|has no beds|has not answered|is at capacity|can't take any {plural_category}|has no {category} beds|is down to {few} {category}|minors only)."
count:
  - "(we have|I have|count is|updated count,|patient count is|triage shows|so far|final count,|total of {index} patients,|tarp update,|I copy) {few} {plural_category}, {few} {plural_category}[, {few} {plural_category}][, and {few} {category}]."
  - "(approximately|about|at least|a total of|we're up to|estimating) {age} (patients|victims|people|injured)[ total| so far| on scene][, {few} still trapped]."
correction:
  - "(correction|correction|sorry|I'm sorry|my mistake|negative|no|actually|scratch that|strike that|I say again|check that|make that|disregard|wait), ({detail}|{tag}|that's {tag_digits}|{age}, not {age}|{category}, not {category}|{pronoun_is} {age}|it's {hospital})."
  - "(correction on|update on|going back to|change on|amend|regarding) {who}[,|.] ({detail}|age is {age}|the tag should be {tag_digits}|{pronoun_is} now {category})."
  - "(upgrade|downgrade|upgrading|downgrading|we are upgrading|re-triaged|I need to upgrade) {who} [from {category}] to {category}. [{clinical}]"
  - "{who} (has been upgraded to|is now|has deteriorated, now|is being downgraded to) {category}."
  - "(that's|I said|age is|no,) {teen_ten}, {digit} {digit}[, not {teen_ten}]."
  - "(cancel|delete|remove|disregard) {who}, (that was a duplicate|same patient|refused transport|signed out A M A|left by private vehicle)."
question:
  - "(say again|repeat|confirm|what was|can you repeat|I need|I missed|please verify|go again with) the (tag|tag number|age|category|destination|last four|unit|trauma step|gender|E T A|last patient)[ on {who}| for {who}]?"
  - "(was that|did you say|confirm|is that|confirming) ({teen_ten} or {teen_ten}|{tag_digits}|{hospital}|{category}|male or female|{step}|{who} to {hospital})?"
  - "(where do you want|do you have a destination for|what unit has|any vitals on|what's the status of|who is taking) {who}?"
  - "(can|could|will|does) {hospital} (take|accept|handle) (another|one more|a pediatric|a second) [{category}]?"
  - "(how many|any more|do you have any) (patients|{plural_category}|ambulances|children|burns)[ do you have| are left| on scene]?"
answer: >-
  {tag_digits}.|{tag_digits}.|{tag}.|{age}.|{teen_ten}.|{category}.|{sex}.|{hospital}.|{hospital}.|{step}.|{unit}.|{long_digits}.|
  (affirmative|negative|yes|no|correct|that's right), ({tag_digits}|{age}|{hospital}|{category}).
review:
  - "[let's go over the list.|final reconciliation.|reading back.|to recap,|I show] {who} (to|went to|at|,) {hospital}(,|.) {who} (to|,) {hospital}[, and {who} to {hospital}]."
  - "{tag_digits}, {category}, {hospital}. {tag_digits}, {category}, {hospital}."
ack: copy,|copy.|copy that,|I copy,|roger,|received.|okay,|got it,|understood.|ten four,|good copy,|all right,|thank you.|base copies,|Med Com copies,|reading back,
short: >-
  copy.|copy that.|negative.|affirmative.|affirm.|go ahead.|stand by.|standing by.|roger.|correct.|that's correct.|yes.|no.|say again?|okay.|thank you.|
  thanks.|ten four.|received.|go.|ready.|break.|over.|clear.|disregard.|next.|continue.|good copy.|go for base.|wait one.|will do.|got it.|yeah.|repeat.|one moment.|loud and clear.
station: ["{hospital}", "{hospital} base", "base", "{place} Med Com", "{street} Med Com", "Med Com", "Med Com", "{place} (command|I C|medical|transport|triage)", "{unit}", "M I C N [{name}]"]
call:
  - "{station}, (this is|this is|from|) {station}[, how do you read?|, on Med {small}.|, with an M C I.|, radio check.|, with patient information.|, with an update.|.]"
  - "{station}, {station}, (go ahead|go ahead with your traffic|I read you five by five|you're loud and clear|stand by one|send it)."
sizeup:
  - "(we are|we're|I'm) (on scene of|on scene with|working|at|responding to) a {incident} (on|at|near|off) {location}."
  - "(declaring|this is|we have|upgrading to|I'm calling|requesting|activate) a [Level (one|two|three)] (M C I|multi-casualty incident|mass casualty)[, {incident}][, {location}]."
  - "{incident}, {location}, (extrication in progress|major damage|high speed|no hazards|scene is secure|decon is being set up|heavy smoke|with entrapment|{few} ejected)."
incident: >-
  bus rollover|school bus crash|head-on collision|multi-vehicle pileup|{small} car traffic collision|train derailment|structure fire|apartment fire|
  building collapse|deck collapse|bleacher collapse|chemical spill|chlorine leak|ammonia release|carbon monoxide exposure|pesticide drift|explosion|
  shooting|stabbing|vehicle into a crowd|van versus semi|plane crash|boat accident|big rig versus car|crane failure|wildfire|mudslide|earthquake|gas leak|
  pickup over the side|T-bone|auto versus pedestrian|motorcycle crash|crowd crush|lightning strike|tanker fire|farm labor van accident|scaffold collapse
location: >-
  Highway {unit_number}|(northbound|southbound|eastbound|westbound) {unit_number}|{street} (Road|Avenue|Boulevard|Street|Drive|Canyon|Parkway)|{street} and {street}|
  {small} miles (north|south|east|west) of {place}|the {place} (fairgrounds|high school|airport|off-ramp|mall|pier|station|marina|warehouse|exit)|Interstate {age}|{place}
procedure: >-
  ready for your next patient.|go ahead with your first patient.|I have {index} more for you.|that's all my patients.|stand by while I poll the hospitals.|
  you're breaking up.|you were stepped on.|you cut out after the age.|all patients have been transported.|the scene is clear.|terminating the M C I at {clock}.|
  {station} clear.|{station} out.|let me know when you're ready.|I'll call you back in {minutes} minutes.|we need {few} more ambulances.|requesting an air ship.|
  switch to channel {small}.|that matches my list.|your read-back is correct.|nothing further.|keep me posted.|give me the immediates first.|the coroner has been notified.|
  doctor {name} is aware.|the trauma team is activated.|I need a bed count.|slow down a little, please.|break, break, priority traffic.|hold on, I've got another call.|
  the landing zone is at {location}.|his name is {name}.|her name is {name}, and mom is riding along.|she is wearing a (red|green|yellow|black|blue|pink) (jacket|shirt|dress).|
  we're still triaging.|thanks for your help.|we'll reconcile at the end.|any orders?|no further orders.|are there any hazmat concerns?|everyone has been through decon.|
  I'll give them to you (one at a time|in a batch).|that's a total of {index} transported.|the treatment area is empty.|I'm on the cell phone now.
clinical:
  - "{injury}[, {injury}][, {injury}]."
  - "{injury} and {injury}."
  - "(complaining of|chief complaint is|he has|she has|presenting with|positive for|denies|no|possible|injuries are|looks like) {injury}[ and {injury}]."
  - "{vital}, {vital}[, {vital}][, {vital}]."
  - "{pronoun_is} {conscious}[, {vital}]."
  - "{treatment}[, {treatment}]."
  - "{history}."
side: left|right|left|right|bilateral|
part: >-
  femur|tibia|tib fib|humerus|forearm|wrist|ankle|hip|knee|shoulder|elbow|clavicle|hand|foot|arm|leg|thigh|lower leg|upper arm|rib|chest|flank|eye|jaw|scapula|calf|ear|finger
region: head|neck|back|chest|abdomen|face|scalp|forehead|pelvis|lower back|torso|groin|spine|airway|hands|legs|arms|upper quadrant|sternum|{side} {part}
injury:
  - "[open|closed|possible|angulated|compound] {side} {part} (fracture|deformity|fracture|dislocation)"
  - "{side} {part} (pain|injury|laceration|swelling|amputation|abrasion|contusion|sprain|avulsion)"
  - "(laceration|lacerations|burns|abrasions|blunt trauma|penetrating trauma|gunshot wound|G S W|stab wound|crush injury|bruising|pain|tenderness|hematoma|puncture wound|cuts|shrapnel|road rash) to the {region}"
  - "(head|neck|back|chest|abdominal|facial|pelvic|spinal|scalp|belly) (pain|injury|trauma|laceration|wound)"
  - "[second degree|third degree|partial thickness|chemical] burns[, {age} percent]"
  - "{condition}"
  - "{condition}"
  - "{condition}"
condition: >-
  flail chest|tension pneumothorax|pneumo|hemothorax|sucking chest wound|unstable pelvis|rigid abdomen|distended abdomen|evisceration|skull fracture|closed head injury|
  concussion|loss of consciousness|positive L O C|no L O C|smoke inhalation|shortness of breath|difficulty breathing|respiratory distress|wheezing|stridor|coughing|
  eye irritation|burning eyes|nausea and vomiting|dizziness|headache|seizure|syncope|cardiac arrest|traumatic arrest|paralysis|numbness and tingling|seat belt sign|
  whiplash|anxiety|hypothermia|heat exhaustion|altered mental status|unequal pupils|arterial bleed|uncontrolled bleeding|impaled object|degloving|broken nose|broken ribs|
  nosebleed|cuts and bruises|minor scrapes|singed nasal hair|decreased breath sounds|ejected|prolonged extrication|pinned under the dash|{age} weeks pregnant|
  agonal respirations|no radial pulse|internal bleeding|blast injury|ringing in the ears|asthma attack|sore throat|chest tightness|allergic reaction|slurred speech|facial droop|no complaints
conscious: >-
  alert and oriented|A and O times (one|two|three|four)|unconscious|unresponsive|conscious|awake and alert|confused|combative|lethargic|responds to (pain|voice)|altered|
  not following commands|ambulatory|crying|pale, cool and diaphoretic|stable|talking in full sentences|drowsy
vital:
  - "(blood pressure|B P|pressure) [is|of] {systolic} over ({diastolic}|{diastolic}|palp)"
  - "(pulse|heart rate) [is|of] {systolic}[ and (weak|thready|regular|irregular|strong)]"
  - "(respirations|respiratory rate|resps|breathing at) {minutes}[ and (labored|shallow)]"
  - "(G C S|G C S|Glasgow) [of|is] {gcs}"
  - "(sats|satting|O two sat|pulse ox|S P O two) {diastolic} [percent][ on room air| on oxygen]"
  - "(blood sugar {systolic}|cap refill (over|under) two seconds|pain is {small} out of ten|end tidal {age}|lungs are clear|pupils equal and reactive|sinus tach on the monitor|skins are warm and dry|vitals are stable)"
treatment: >-
  tourniquet applied[ at {clock}]|bleeding is controlled|C spine precautions|in a C collar|splinted|I V established|(eighteen|sixteen|twenty) gauge in the {side} A C|
  {systolic} of normal saline|we gave {few} (milligrams|micrograms) of (morphine|fentanyl|Zofran|Versed|Narcan|ketamine|epinephrine|albuterol|atropine)|
  on fifteen liters by non-rebreather|we're bagging him|intubated|needle decompression|pelvic binder in place|chest seal is on|C P R in progress|T X A is running|
  aspirin and nitro on board|twelve lead shows (a STEMI|sinus rhythm|A fib|no elevation)|on a backboard|eyes are being flushed
history: >-
  history of (diabetes|hypertension|C O P D|asthma|C H F|seizures|stroke|dementia|atrial fibrillation|kidney disease|a heart attack)[ and (high cholesterol|high blood pressure|depression)]|
  (takes|on) (blood thinners|Coumadin|Eliquis|metoprolol|insulin|lisinopril|Plavix|no medications)|no known [drug] allergies|allergic to (penicillin|sulfa|codeine|latex)|
  (restrained|unrestrained) (driver|passenger)[ with airbag deployment]|fell (about|approximately) {minutes} feet|(Spanish|Mixteco) speaking only|last known well was {minutes} minutes ago|
  (he|she) was found (down|on the floor|in bed|outside) by (family|a neighbor|staff|bystanders)|symptoms started (this morning|last night|about an hour ago|while (he|she) was (eating|walking|driving))|
  (he|she) (says|states) (it feels like pressure|the pain goes down the arm|it hurts to breathe|this has never happened before|the other car ran the light)
narrative:
  - "{call} (we're|we are) (en route to you|inbound|coming to your facility|bringing you) with a {person}. {clinical} {clinical} {history}. {vital}, {vital}. {eta}. [any questions or orders?]"
  - "(good morning|good evening|hi|hey there), this is {unit}. (we have|I've got|we're transporting) a {person}, {injury}. {history}. {treatment}. we'll see you in {minutes} minutes."
  - "{report} {clinical} {report} {clinical}"
  - "{report} {report} {report}"
  - "{poll_opening} {beds} {beds} {beds} {beds}"

chatter:
  - "(Engine|Truck|Battalion|Squad|Patrol|Dozer|Water Tender|Quint) {unit_number}, (dispatch|command|{place}), {task}."
  - "({small}|) (Adam|Lincoln|King|Sam|David|Mary) {age}, {police}."
  - "(dispatch|all units|attention|control|be advised), ({police}|{task})."
  - "{police}. [{police}.]"
  - "{task}."
task: >-
  respond to {tag_digits} {street} Street for a (fire alarm|lift assist|smoke check|brush fire|wires down)|lay a supply line from the hydrant|stage at {location}|
  we have a knockdown|primary search is all clear|bring the jaws to the (second|white|blue) car|block the (fast|slow|right) lane|you can cancel and return to quarters|
  show us available|nothing showing, investigating|ladder the (Alpha|Bravo|Charlie|Delta) side|we need more lighting over here|utilities are secured|
  Caltrans is {minutes} minutes away|go to tac {small}|wind is out of the (west|east|north) at {minutes}|send a crew to rehab|fuel is leaking into the drain
police: >-
  traffic stop at {location}|run a plate, {digit} {phonetic} {phonetic} {phonetic} {digit} {digit} {digit}|suspect is a (white|Hispanic|black|Asian) {sex}, last seen on foot|
  (red|green|black|silver|white) (Honda|Ford pickup|Toyota|sedan|S U V) heading (north|south) on {street}|code (four|three|two|seven)|ten (eight|ninety-seven|twenty|twenty-two)|
  no wants or warrants|one in custody|requesting a tow|report of a (prowler|disturbance|burglary|shoplifter|loud party) at {tag_digits} {street}|
  the reporting party will meet you out front|case number {long_digits}|registration is expired|start me another unit

hospital: ["{county_hospital}", "{county_hospital}", "{other_hospital}"]
other_hospital:
  - "{named_hospital}"
  - "{named_hospital}"
  - "{named_hospital}"
  - "{named_hospital}"
  - "{named_hospital}"
  - "{named_hospital}"
  - "{place} (General|Memorial|Regional|Community|Medical Center|Hospital|Valley|Methodist|Presbyterian|Children's)"
  - "(Kaiser|Sutter|Mercy|Providence|Adventist|Scripps|Sharp|Dignity|Baptist) {place}"
  - "Saint (Mary's|Luke's|Francis|Vincent's|Agnes|Jude|Anthony's|Elizabeth|Rose|Peter's|Helena)"
  - "{letter} {letter} (M C|H|R M C)"
  - "(Stanford|Loma Linda|Huntington|Hoag|Palomar|Enloe|Natividad|Harborview|Good Samaritan|Arrowhead|Eisenhower|Renown|Sequoia|Alta Bates|El Camino|University|Sacred Heart|Parkland|Bellevue|the V A)"
place: >-
  Ventura|Oxnard|Camarillo|Thousand Oaks|Moorpark|Fillmore|Piru|Somis|Saticoy|Port Hueneme|Newbury Park|Westlake|Conejo|Rincon|Casitas|Ojai|Santa Paula|Simi|Malibu|
  Placerville|Tahoe|Pollock Pines|Cameron Park|Echo Summit|Meyers|Georgetown|Concord|Richmond|Antioch|Pittsburg|Danville|Lafayette|Orinda|Brentwood|Pinole|Walnut Creek|
  Fresno|Modesto|Stockton|Bakersfield|Riverside|Pasadena|Glendale|Burbank|Torrance|Anaheim|Irvine|Escondido|Salinas|Monterey|Napa|Sonoma|Vallejo|Redding|Chico|Eureka|
  Auburn|Lodi|Merced|Visalia|Tulare|Pomona|Fontana|Temecula|Encinitas|San Mateo|Santa Cruz|San Jose|Santa Rosa|Fremont|Hayward|Reno|Portland|Tacoma|Boise|Phoenix|Tucson|
  Denver|Austin|Omaha|Dayton|Albany|Springfield|Madison|Franklin|Clinton|Fairview|Lakeside|Northside|Bayview|Greenville|Kingston|Ashland|Milton|Newport|Arlington|Salem
street: >-
  Main|Victoria|Telegraph|Rice|Rose|Harbor|Wells|Vineyard|Lewis|Lynn|Madera|Foothill|Mission|Seaward|Channel Islands|Gonzales|Las Posas|Santa Clara|Grimes|Central|Oak|Pine|
  Maple|Cedar|Willow|Ranch|Orchard|Canyon|Grade|Bridge|River|Lake|Summit|Ridge|Beach|Coast|Park|School|College|Airport|Depot|Market|Mill|Quarry|Stadium|Plaza|Tunnel|
  Washington|Jefferson|Lincoln|Broadway|Sunset|Ygnacio|Treat|Pioneer|Citrus|Mesa|Creek|Freeway|Festival|Valley|Metro|Union|Railroad|Highland|Sycamore|Laurel
name: >-
  Maria|Jose|Emily|Michael|Sofia|David|Karen|Tyler|Aiden|Olivia|Carlos|Linda|Nguyen|Patel|Garcia|Johnson|Kim|Ramirez|Miller|Chen|Thompson|Lopez|Walker|Rivera|Brooks|Hannah|Mateo|Grace
phonetic: >-
  Alpha|Bravo|Charlie|Delta|Echo|Foxtrot|Golf|Hotel|India|Juliet|Kilo|Lima|Mike|November|Oscar|Papa|Romeo|Sierra|Tango|Victor|Whiskey|Yankee|Zulu|Adam|Boy|Edward|Frank|Henry|Nora|Robert

# Said by a synthetic voice ahead of a real person's digits.
number_opening:
  - "[{ack}|{opening},] {person}, {category}, (tag|tag number|triage tag|last four|tag is)"
  - "(tag|the tag is|correction, tag|{category}, tag|Med|unit|that's|departed at|{who} is on Medic)"

# People who are tired, rushed or new to it do not speak in fields.
loose_talk:
  - "[{filler}] {loose_report} [{loose_report}]"
  - "[{filler}] {loose_report} {aside}"
  - "[{filler}] {aside} [{aside}]"
  - "[{filler}] {loose_reply} [{aside}]"
  - "[{filler}] {loose_reply}"
  - "{clipped}. {clipped}. [{clipped}.] [{clipped}.] [{clipped}.]"
  - "{clipped}. {clipped}. [{clipped}.]"
filler: >-
  okay,|okay, so|all right,|yeah,|yep,|so|well,|right,|and|sorry,|hang on,|let's see,|oh, and|hey,|sure,|great,|perfect.|sounds good.|no, no,|one second,|anyway,|alright then,
they: he's|she's|he is|she is|he'll be|she'll be|this guy is|this one's|the kid is|mom is|dad is
bystander: >-
  driver|passenger|bus driver|truck driver|rider|cyclist|pedestrian|worker|foreman|student|teacher|coach|wife|husband|son|daughter|sister|brother|grandfather|grandmother|
  firefighter|officer|kid|teenager|baby|older gentleman|young woman|guy|neighbor|tourist|vendor|skier
loose_report:
  - "(the next one|this next one|my first one|the other one|the worst one|our last one) is (the|a|his|her) {bystander}[ from the (van|sedan|truck|bus|back seat|second floor|kitchen)], {person}."
  - "{they} (a|an|going to be a|definitely a|still a|more of a) {category}[, {step}][, and {tag}]."
  - "{they} [about|around|maybe|probably] {age}[, I think| or so], (with|has|got|complaining of) {injury}."
  - "(we've got|I've got|we're calling|we have|I'm making|we tagged) (him|her|them|the {bystander}) (as|down as|as a) {category}."
  - "(his|her|the) (tag|tag number|ribbon number) (is|is going to be|says|looks like|ends) {tag_digits}[, (no wait|sorry|I mean|or rather|I misread that|scratch that), {tag_digits}]."
  - "(the rest|the others|everyone else|the last {small}|both of them|all of them) are {category}[, all {step}]."
  - "(tag to follow|no tag yet|I don't have an age|I'll get you the tag in a second|we haven't tagged her|not sure on the step|same injuries as the last one)."
  - "(the {bystander}|{who}) (just left|just pulled out|is on the way|went|is riding|is going out|has gone|got loaded) (in|with|on) {unit}[, and {eta}]."
  - "(re-triage|status change|heads up|new information|bed update) on {who}, now {category}[, now {step}]."
  - "(SALT|START|JumpSTART|primary|secondary) triage (is done|is finished|is complete|is under way|gives us {few} {plural_category})."
loose_reply:
  - "(send|bring|take|get|fly|run) (him|her|them|the {bystander}|those two|that one) (to|over to|straight to|down to|here to) {hospital}[ too| then| for me]."
  - "(not|no, not|negative on|forget|I'd rather not use|skip) {hospital}. (use|try|let's do|go with|make that) {hospital}."
  - "(I still need|give me|I didn't catch|do you have|what's|can I get|say again) (a tag|the age|a step|the category|a count|a unit|the time) (for|on) (him|her|that one|the {bystander}|number {index})?"
  - "(you said|I heard|I have|so that's|I wrote down|was it) {details}?"
  - "{teen_ten} or {teen_ten}[ on the age| minutes]?"
  - "{teen_ten}. {digit} {digit}."
  - "(can|could|will) {hospital} take (him|her|them|the {bystander})?"
  - "(keep|leave) the {bystander} with (mom|the {bystander}|the family), [so] both to {hospital}."
  - "{tag_digits} (to|goes to|,) {hospital}."
  - "(nothing yet from|still waiting on|I just heard from|no answer at|I'm calling) {hospital}."
aside: >-
  I'll tell them you're coming.|that's everybody I have.|give me a minute to catch up.|it's pretty loud out here.|I think that's it for now.|we're doing the best we can.|
  they're still cutting (him|her) out.|{they} (walking and talking|doing okay|getting worse|pretty banged up|not looking good|in a lot of pain|scared but fine|staying on scene).|
  (he|she) was (thrown from the vehicle|in a booster seat|not wearing a belt|under the debris|closest to the leak|standing on the deck|hit at low speed).|
  the road is closed both ways.|the helicopter can't fly in this fog.|it's only a few minutes from here.|that agrees with what I've got.|good work, everyone.|
  they're getting full.|that uses their last {category} bed.|I'm waiting for the medical examiner.|law enforcement is with the body.|the parents have been called.|
  let me check my sheet.|who's got the {plural_category}?|are you ready for the poll?|go ahead with the poll.|stand by for (beds|destinations|the next one).|what do you need from me?|
  we could use another (ambulance|engine|set of hands).|tell me when they leave.|I had that wrong.|thanks for catching that.|don't worry about it.|that's my fault.|
  out of county, I have {hospital} and {hospital}.|{they} a trauma because of the mechanism.|we pronounced at {clock}.|{they} got {injury} but {they} {conscious}.
clipped: >-
  {tag}|{tag}|{tag}|{tag_digits}|{sex}, {age}|{sex}, {age}|{category}|{category}|{step}|{step}|{injury}|{region}|{hospital}|{unit}|{eta}|{departed}|{vital}|{conscious}|{age}|number {index}
