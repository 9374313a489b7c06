openapi: 3.1.0
info:
  title: Rollquote
  version: "1"
  description: Quotes for goods sold off a roll. Post measurements; get how much to buy, the price and the cuts.
tags:
  - name: Quotes
paths:
  /v1/quotes:
    post:
      tags: [Quotes]
      operationId: createQuote
      summary: Ask for a quote
      description: The request is stored before the answer is sent, so an accepted quote always finishes.
      parameters:
        - $ref: "#/components/parameters/Prefer"
        - name: Idempotency-Key
          in: header
          description: The same key with the same body gives the same quote; with another body, 422.
          schema: { type: string, minLength: 1, maxLength: 255, pattern: "^[ -~]+$" }
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/QuoteRequest" }
            examples:
              livingRoom: { $ref: "#/components/examples/LivingRoom" }
              bedroom: { $ref: "#/components/examples/Bedroom" }
              cutList: { $ref: "#/components/examples/CutList" }
              carpetPieces: { $ref: "#/components/examples/CarpetPieces" }
              presents: { $ref: "#/components/examples/Presents" }
      responses:
        "201":
          description: The quote is finished.
          headers:
            Location: { $ref: "#/components/headers/Location" }
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Quote" }
              examples:
                done: { $ref: "#/components/examples/DoneQuote" }
        "202":
          description: The quote is stored and not yet finished. It has the best plan so far, if any.
          headers:
            Location: { $ref: "#/components/headers/Location" }
            ETag: { $ref: "#/components/headers/ETag" }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Quote" }
              examples:
                queued: { $ref: "#/components/examples/QueuedQuote" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "413":
          description: The body is larger than 2 MB.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "415":
          description: The body is not sent as application/json.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "422":
          description: The request cannot be quoted, or its Idempotency-Key was used with another body.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
              example:
                type: about:blank
                title: Unprocessable Content
                status: 422
                detail: "The request cannot be quoted: see the fault in errors."
                errors:
                  - pointer: /timeLimitSeconds
                    detail: timeLimitSeconds is 600, but must be a number from 0.1 to 180.
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      tags: [Quotes]
      operationId: listQuotes
      summary: List quotes, newest first, without their plans
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: kind, in: query, schema: { $ref: "#/components/schemas/Kind" } }
        - { name: reference, in: query, description: Matched exactly., schema: { type: string } }
        - { name: cursor, in: query, description: The nextCursor of the page before., schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 200, default: 50 } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QuotePage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}:
    get:
      tags: [Quotes]
      operationId: getQuote
      summary: Read a quote
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Prefer"
        - name: If-None-Match
          in: header
          description: An ETag of this quote. It is compared after any wait.
          schema: { type: string }
      responses:
        "200": { $ref: "#/components/responses/Quote" }
        "304":
          description: The quote has not changed.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/events:
    get:
      tags: [Quotes]
      operationId: followQuote
      summary: Follow a quote as it improves
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: >-
            Server-sent events whose data is the quote: `quote` for the present state and each better plan,
            then `end`, after which the stream closes.
          content:
            text/event-stream:
              schema: { type: string }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/stop:
    post:
      tags: [Quotes]
      operationId: stopQuote
      summary: End the search and keep the best plan
      description: A quote with no plan yet ends with its first. Safe to repeat.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Prefer"
      responses:
        "200": { $ref: "#/components/responses/Quote" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
components:
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema: { type: string, format: uuid }
    Prefer:
      name: Prefer
      in: header
      description: "`wait=N` holds the answer until the quote finishes or N seconds pass, 30 at most."
      schema: { type: string }
      example: wait=10
  headers:
    Location:
      description: The quote's path.
      schema: { type: string }
    ETag:
      description: Changes whenever the quote does.
      schema: { type: string }
  responses:
    Quote:
      description: The quote, even a failed one.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Quote" }
          examples:
            done: { $ref: "#/components/examples/DoneQuote" }
            queued: { $ref: "#/components/examples/QueuedQuote" }
    BadRequest:
      description: Broken JSON, or a header or query parameter that cannot be read.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    NotFound:
      description: There is no such quote.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Unavailable:
      description: The database is away.
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema: { type: integer }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
  schemas:
    Kind:
      type: string
      enum: [wallpaper, strips, pieces, wrapping]
    Unit:
      type: string
      enum: [mm, cm, m, in, ft, yd]
    Status:
      type: string
      description: "`queued` until a worker has had its first go, and `solving` while it searches on."
      enum: [queued, solving, done, failed]
    Length:
      description: A number in the request's unit, or text as people type it. From 0.01 mm to 10 km.
      type: [number, string]
      examples: [2.6, "2,60 m", "8' 6\"", "20 1/2 in"]
    Label:
      type: string
      description: Text on one line.
      maxLength: 200
    TimeLimit:
      type: number
      description: The solver's time in seconds, not counting time in a queue.
      minimum: 0.1
      maximum: 180
      default: 5
    Price:
      type: object
      additionalProperties: false
      required: [amount, currency, per]
      properties:
        amount: { type: string, pattern: "^[0-9]{1,12}(\\.[0-9]{1,6})?$", examples: ["24.90"] }
        currency: { type: string, description: An ISO 4217 code. One request has one currency., examples: [EUR] }
        per: { type: string, description: A price by area needs a roll with a width., enum: [roll, m, yd, ft, m2, yd2, ft2] }
    QuoteRequest:
      oneOf:
        - $ref: "#/components/schemas/WallpaperRequest"
        - $ref: "#/components/schemas/StripsRequest"
        - $ref: "#/components/schemas/PiecesRequest"
        - $ref: "#/components/schemas/WrappingRequest"
      discriminator:
        propertyName: kind
        mapping:
          wallpaper: "#/components/schemas/WallpaperRequest"
          strips: "#/components/schemas/StripsRequest"
          pieces: "#/components/schemas/PiecesRequest"
          wrapping: "#/components/schemas/WrappingRequest"
    WallpaperRequest:
      type: object
      description: Walls to rolls.
      additionalProperties: false
      required: [kind, unit, products, rooms]
      properties:
        kind: { type: string, enum: [wallpaper] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products: { type: array, minItems: 1, maxItems: 200, items: { $ref: "#/components/schemas/Wallpaper" } }
        rooms: { type: array, minItems: 1, maxItems: 200, items: { $ref: "#/components/schemas/WallpaperRoom" } }
        trim: { $ref: "#/components/schemas/Length", description: "Added to every strip, half at each end. Default 10 cm." }
        corners:
          type: string
          description: "`cut`: each wall starts a new strip. `wrap`: strips fold round corners between walls of one product."
          enum: [cut, wrap]
          default: cut
        rollStart:
          type: string
          description: "`unknown`: the plan holds wherever in the pattern a roll begins. `aligned`: every roll begins at a pattern mark."
          enum: [unknown, aligned]
          default: unknown
        layout:
          type: string
          description: Where the columns lie. `cheapest` slides them to save rolls.
          enum: [fromLeft, centred, cheapest]
          default: fromLeft
    Wallpaper:
      type: object
      additionalProperties: false
      required: [rollWidth, rollLength]
      properties:
        id: { $ref: "#/components/schemas/Label" }
        name: { $ref: "#/components/schemas/Label" }
        price: { $ref: "#/components/schemas/Price" }
        rollWidth: { $ref: "#/components/schemas/Length" }
        rollLength: { $ref: "#/components/schemas/Length" }
        match: { type: string, enum: [free, straight, offset], default: free }
        repeat: { $ref: "#/components/schemas/Length", description: Needed for a straight or offset match. }
        offset: { $ref: "#/components/schemas/Length", description: How much lower each strip hangs than the one to its left. Default half the repeat. }
    WallpaperRoom:
      type: object
      additionalProperties: false
      required: [walls]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        walls: { type: array, description: Left to right., minItems: 1, maxItems: 100, items: { $ref: "#/components/schemas/Wall" } }
    Wall:
      type: object
      additionalProperties: false
      required: [width, height]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        height: { $ref: "#/components/schemas/Length" }
        heightRight: { $ref: "#/components/schemas/Length", description: The height at the right end of a sloped wall. }
        product: { type: string, description: A product's id. Default the first product. }
        openings: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Opening" } }
    Opening:
      type: object
      description: A door or window. Give both left and bottom if it is measured, or neither.
      additionalProperties: false
      required: [width, height]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        height: { $ref: "#/components/schemas/Length" }
        left: { $ref: "#/components/schemas/Length", description: From the wall's left end. }
        bottom: { $ref: "#/components/schemas/Length", description: From the floor. }
    StripsRequest:
      type: object
      description: A ready cut list to rolls.
      additionalProperties: false
      required: [kind, unit, products, strips]
      properties:
        kind: { type: string, enum: [strips] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products:
          type: array
          description: Alternatives. The quote takes the cheapest by price if all have one, else by total length.
          minItems: 1
          maxItems: 200
          items: { $ref: "#/components/schemas/StripRoll" }
        strips:
          type: array
          description: At most 1,000,000 strips in all.
          minItems: 1
          maxItems: 5000
          items: { $ref: "#/components/schemas/StripLine" }
    StripRoll:
      type: object
      additionalProperties: false
      required: [rollLength]
      properties:
        id: { $ref: "#/components/schemas/Label" }
        name: { $ref: "#/components/schemas/Label" }
        price: { $ref: "#/components/schemas/Price" }
        rollLength: { $ref: "#/components/schemas/Length" }
        kerf: { $ref: "#/components/schemas/Length", description: Lost between two cuts. Default 0. }
    StripLine:
      type: object
      additionalProperties: false
      required: [length]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        length: { $ref: "#/components/schemas/Length" }
        quantity: { type: integer, minimum: 1, maximum: 1000000, default: 1 }
    PiecesRequest:
      type: object
      description: Ready shapes to a length of roll. At least one piece, stair or filler; at most 1,000 placed pieces.
      additionalProperties: false
      required: [kind, unit, products]
      properties:
        kind: { type: string, enum: [pieces] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products:
          type: array
          description: Alternatives. The quote takes the cheapest by price if all have one, else by area.
          minItems: 1
          maxItems: 20
          items: { $ref: "#/components/schemas/RollGoods" }
        pieces: { type: array, items: { $ref: "#/components/schemas/Piece" } }
        stairs: { type: array, items: { $ref: "#/components/schemas/Stair" } }
        fillers: { type: array, items: { $ref: "#/components/schemas/Filler" } }
    RollGoods:
      type: object
      additionalProperties: false
      required: [rollWidth]
      properties:
        id: { $ref: "#/components/schemas/Label" }
        name: { $ref: "#/components/schemas/Label" }
        price: { $ref: "#/components/schemas/Price" }
        rollWidth: { $ref: "#/components/schemas/Length" }
        saleStep: { $ref: "#/components/schemas/Length", description: Each roll's length is rounded up to it. Default the resolution. }
        maxRollLength: { $ref: "#/components/schemas/Length", description: A longer plan is spread over several rolls. }
        sheetLength: { $ref: "#/components/schemas/Length", description: For wrapping only. One fixed sheet; the first plan that fits ends the search. }
    Piece:
      type: object
      description: Give an outline, or a length and a width.
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Label" }
        outline:
          type: array
          description: Corners [x, y] in order. Every edge runs along x, the roll's length, or across it.
          minItems: 4
          maxItems: 101
          items: { type: array, minItems: 2, maxItems: 2, items: { type: [number, string] } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
        quantity: { type: integer, minimum: 1, maximum: 1000, default: 1 }
        rotations: { type: array, description: Those too wide for the roll drop out., minItems: 1, default: [0], items: { $ref: "#/components/schemas/Rotation" } }
        pileGroup: { $ref: "#/components/schemas/Label", description: Its members all take one rotation. }
    Rotation:
      type: integer
      description: Degrees counter-clockwise.
      enum: [0, 90, 180, 270]
    Stair:
      type: object
      description: Cut between steps only, and never turned.
      additionalProperties: false
      required: [width, stepLength, steps]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        stepLength: { $ref: "#/components/schemas/Length" }
        steps: { type: integer, minimum: 1, maximum: 1000 }
        minStepsPerPiece: { type: integer, minimum: 1, default: 1 }
        maxPieces: { type: integer, description: Default the number of steps., minimum: 1, maximum: 1000 }
    Filler:
      type: object
      description: Cut anywhere, in steps of the resolution, and never turned.
      additionalProperties: false
      required: [width, length, minPieceLength, maxPieces]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        length: { $ref: "#/components/schemas/Length" }
        minPieceLength: { $ref: "#/components/schemas/Length" }
        maxPieces: { type: integer, minimum: 1, maximum: 1000 }
    WrappingRequest:
      type: object
      description: Presents to paper. At most 1,000 in all.
      additionalProperties: false
      required: [kind, unit, products, presents]
      properties:
        kind: { type: string, enum: [wrapping] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products:
          type: array
          description: Alternatives. The quote takes the cheapest by price if all have one, else by area.
          minItems: 1
          maxItems: 20
          items: { $ref: "#/components/schemas/RollGoods" }
        presents: { type: array, minItems: 1, items: { $ref: "#/components/schemas/Present" } }
        rotate: { type: boolean, description: Whether paper given by its size may turn. A box always may., default: false }
        overlap: { $ref: "#/components/schemas/Length", description: Added each way to a box's paper. Default 3 cm. }
    Present:
      type: object
      description: Give a box, or the length and width of the paper.
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Label" }
        box: { type: array, minItems: 3, maxItems: 3, items: { $ref: "#/components/schemas/Length" } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
        quantity: { type: integer, minimum: 1, maximum: 1000, default: 1 }
    Quote:
      type: object
      required: [id, kind, unit, status, createdAt, shareToken]
      properties:
        id: { type: string, format: uuid }
        kind: { $ref: "#/components/schemas/Kind" }
        reference: { type: [string, "null"] }
        unit: { $ref: "#/components/schemas/Unit" }
        status: { $ref: "#/components/schemas/Status" }
        createdAt: { type: string, format: date-time }
        finishedAt: { type: [string, "null"], format: date-time }
        error:
          description: Null unless the quote failed.
          oneOf: [{ $ref: "#/components/schemas/QuoteError" }, { type: "null" }]
        shareToken: { type: string, description: A random secret that belongs to this quote alone. }
        result:
          description: Null until the first plan. After that it never gets worse.
          oneOf: [{ $ref: "#/components/schemas/Result" }, { type: "null" }]
    QuotePage:
      type: object
      required: [quotes]
      properties:
        quotes: { type: array, items: { $ref: "#/components/schemas/Quote" } }
        nextCursor: { type: [string, "null"], description: Null on the last page. }
    Result:
      type: object
      description: Lengths are numbers in the quote's unit, to six decimals.
      required: [verdict, objective, order, solveSeconds, notes]
      properties:
        verdict:
          type: string
          description: "`optimal` is proven; `feasible` is a valid plan without that proof. A sheet with no plan is `impossible` (proven) or `undecided`."
          enum: [optimal, feasible, impossible, undecided]
        objective: { $ref: "#/components/schemas/Objective" }
        product: { type: integer, description: "The index of the chosen product, where products are alternatives." }
        order: { type: array, items: { $ref: "#/components/schemas/OrderLine" } }
        total: { $ref: "#/components/schemas/Money", description: Absent without prices. }
        wastePercent: { type: number, description: Absent without a plan. }
        solveSeconds: { type: number }
        notes: { type: array, description: Sentences for the customer., items: { type: string } }
        strips: { type: array, description: The plan of a wallpaper quote., items: { $ref: "#/components/schemas/HungStrip" } }
        rolls: { type: array, description: The plan of a strips quote., items: { $ref: "#/components/schemas/CutRolls" } }
        placements: { type: array, description: The plan of a pieces or wrapping quote., items: { $ref: "#/components/schemas/Placement" } }
    Objective:
      type: object
      required: [measure, lowerBound]
      properties:
        measure: { type: string, enum: [rolls, length] }
        value: { type: number, description: The material that the plan uses. Absent without a plan. }
        lowerBound: { type: number, description: No plan can use less. }
    OrderLine:
      type: object
      required: [product, quantity, unit, saleSteps]
      properties:
        product: { type: integer, description: An index into the request's products. }
        productId: { type: string }
        quantity: { type: number }
        unit: { type: string, description: "`roll`, or the request's unit." }
        saleSteps: { type: integer, format: int64, description: "The quantity as a whole number, for a basket that takes no decimals." }
        price: { $ref: "#/components/schemas/Money" }
    Money:
      type: object
      required: [amount, currency]
      properties:
        amount: { type: string }
        currency: { type: string }
    HungStrip:
      type: object
      required: [room, wall, column, left, right, bottom, top, saved, length, product, roll, start]
      properties:
        room: { type: integer }
        wall: { type: integer }
        column: { type: integer, description: Counts from 0 round the room. }
        left: { type: number, description: Along the room's walls laid end to end. }
        right: { type: number }
        bottom: { type: number, description: The lowest height covered. }
        top: { type: number, description: The highest height covered. }
        saved: { type: number, description: What an unmeasured opening spares. }
        length: { type: number, description: top - bottom + trim - saved. }
        product: { type: integer }
        roll: { type: integer, description: Counts from 0 among the rolls of its product. }
        start: { type: number, description: "From a pattern mark, or for a free match from the roll's start." }
    CutRolls:
      type: object
      description: Rolls that are all cut alike.
      required: [count, cuts]
      properties:
        count: { type: integer, format: int64 }
        cuts: { type: array, items: { $ref: "#/components/schemas/Cut" } }
    Cut:
      type: object
      required: [strip, start, length]
      properties:
        strip: { type: integer, description: An index into the request's strips. }
        start: { type: number, description: From the roll's start. }
        length: { type: number }
    Placement:
      type: object
      required: [source, rotation, outline, roll]
      properties:
        source: { type: string, description: Its place in the request., examples: [pieces/3, stairs/0] }
        rotation: { $ref: "#/components/schemas/Rotation" }
        outline:
          type: array
          description: Its corners [x, y] as it lies on the roll.
          items: { type: array, minItems: 2, maxItems: 2, items: { type: number } }
        roll: { type: integer, description: Counts from 0. }
    QuoteError:
      type: object
      required: [code, detail, errors]
      properties:
        code: { type: string, description: "`cannot-be-quoted`, `job-failed` or `job-crashed`." }
        detail: { type: string }
        errors: { type: array, items: { $ref: "#/components/schemas/Fault" } }
    Problem:
      type: object
      description: RFC 9457 problem details.
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
        errors: { type: array, description: "On a 422, every fault.", items: { $ref: "#/components/schemas/Fault" } }
    Fault:
      type: object
      required: [pointer, detail]
      properties:
        pointer: { type: string, description: A JSON pointer into the request., examples: [/rooms/0/walls/2/height] }
        detail: { type: string, description: Names the value and what would be accepted. }
  examples:
    LivingRoom:
      summary: Wallpaper for a room with two windows and a door
      value:
        kind: wallpaper
        unit: m
        reference: living-room
        products:
          - id: fern
            rollWidth: 0.7
            rollLength: 10
            match: straight
            repeat: 0.64
            price: { amount: "24.90", currency: EUR, per: roll }
        rooms:
          - name: Living room
            walls:
              - { width: 4, height: 2.6 }
              - { width: 3.5, height: 2.6, openings: [{ name: window, width: 1.5, height: 1.5 }] }
              - { width: 4, height: 2.6, openings: [{ name: window, width: 1.5, height: 1.5 }] }
              - { width: 3.5, height: 2.6, openings: [{ name: door, width: 1, height: 2 }] }
    Bedroom:
      summary: An offset match round corners, with a slope, a measured window and a feature wall
      value:
        kind: wallpaper
        unit: in
        corners: wrap
        layout: cheapest
        rollStart: aligned
        trim: 4
        products:
          - { id: trellis, rollWidth: 20 1/2 in, rollLength: 33 ft, match: offset, repeat: 21, offset: 7 }
          - { id: linen, rollWidth: 53 cm, rollLength: "10,05 m" }
        rooms:
          - name: Bedroom
            walls:
              - { width: 12 ft, height: 8' 6", openings: [{ name: window, width: 48, height: 40, left: 36, bottom: 34 }] }
              - { width: 10 ft, height: 8' 6", heightRight: 6 ft }
              - { name: Feature wall, width: 12 ft, height: 6 ft, product: linen }
    CutList:
      summary: A cut list, and two rolls to choose from
      value:
        kind: strips
        unit: cm
        products:
          - { id: short, rollLength: 10 m, kerf: 3 mm, price: { amount: "18.00", currency: EUR, per: roll } }
          - { id: long, rollLength: 25 m, kerf: 3 mm, price: { amount: "42.00", currency: EUR, per: roll } }
        strips:
          - { name: Runner, length: 340, quantity: 12 }
          - { name: Mat, length: 125, quantity: 20 }
    CarpetPieces:
      summary: An L-shaped room, a hall and a stair, from either of two widths
      value:
        kind: pieces
        unit: m
        products:
          - { id: narrow, rollWidth: 4, saleStep: 0.1, price: { amount: "21.50", currency: EUR, per: m2 } }
          - { id: wide, rollWidth: 5, saleStep: 0.1, price: { amount: "22.50", currency: EUR, per: m2 } }
        pieces:
          - { name: Lounge, outline: [[0, 0], [5.6, 0], [5.6, 2.4], [3.5, 2.4], [3.5, 3.9], [0, 3.9]], rotations: [0, 180] }
          - { name: Hall, length: 3.8, width: 1.3 }
        stairs:
          - { width: 0.85, stepLength: 0.46, steps: 13, minStepsPerPiece: 3 }
    Presents:
      summary: Two boxes and a flat present from one sheet
      value:
        kind: wrapping
        unit: cm
        products:
          - { rollWidth: 70, sheetLength: 100 }
        presents:
          - { name: Book, box: [24, 16, 3], quantity: 2 }
          - { name: Scarf, length: 45, width: 28 }
    QueuedQuote:
      summary: Stored, with no plan yet
      value:
        id: 7b1f0c52-3a9e-4d67-9c1b-5e2f8a40d6b3
        kind: wallpaper
        reference: alcove
        unit: m
        status: queued
        createdAt: "2026-03-02T10:15:30.120Z"
        finishedAt: null
        error: null
        shareToken: q0Zr5mJ1c8vXw2LkT7yHn4BdA9sEu6Gf
        result: null
    DoneQuote:
      summary: An alcove that takes two strips from one roll
      value:
        id: 7b1f0c52-3a9e-4d67-9c1b-5e2f8a40d6b3
        kind: wallpaper
        reference: alcove
        unit: m
        status: done
        createdAt: "2026-03-02T10:15:30.120Z"
        finishedAt: "2026-03-02T10:15:30.141Z"
        error: null
        shareToken: q0Zr5mJ1c8vXw2LkT7yHn4BdA9sEu6Gf
        result:
          verdict: optimal
          objective: { measure: rolls, value: 1, lowerBound: 1 }
          order:
            - { product: 0, productId: linen, quantity: 1, unit: roll, saleSteps: 1, price: { amount: "24.90", currency: EUR } }
          total: { amount: "24.90", currency: EUR }
          wastePercent: 52
          solveSeconds: 0.001
          notes: []
          strips:
            - { room: 0, wall: 0, column: 0, left: 0, right: 0.5, bottom: 0, top: 2.4, saved: 0, length: 2.5, product: 0, roll: 0, start: 0 }
            - { room: 0, wall: 0, column: 1, left: 0.5, right: 1, bottom: 0, top: 2.4, saved: 0, length: 2.5, product: 0, roll: 0, start: 2.5 }
