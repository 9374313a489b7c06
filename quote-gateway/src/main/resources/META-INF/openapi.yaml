openapi: 3.1.0
info:
  title: Rollquote
  version: "1"
  description: Quotes for goods sold off a roll. Post measurements; get how much to buy, the price and the cuts.
tags:
  - name: Quotes
  - name: Cut sheets
  - name: Cut lists
  - name: Session
  - name: Operations
# The empty alternative is a gateway without keys.
security: [{ apiKey: [] }, {}]
paths:
  /v1/quotes:
    post:
      tags: [Quotes]
      operationId: createQuote
      summary: Ask for a quote
      description: The request is stored before the answer is sent, so an accepted quote always finishes. Any role may ask; public for 5 s at most.
      parameters:
        - $ref: "#/components/parameters/Prefer"
        - name: Idempotency-Key
          in: header
          description: The same key with the same body gives the same quote; with another body, 422. Keys are per store and role.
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
              flat: { $ref: "#/components/examples/Flat" }
              studio: { $ref: "#/components/examples/Studio" }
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
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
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
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      tags: [Quotes]
      operationId: listQuotes
      summary: List quotes, newest first, without their plans
      description: Needs the role staff, which lists its own store. Ops lists every store.
      parameters:
        - { name: status, in: query, schema: { $ref: "#/components/schemas/Status" } }
        - { name: kind, in: query, schema: { $ref: "#/components/schemas/Kind" } }
        - { name: reference, in: query, description: Matched exactly., schema: { type: string } }
        - { name: store, in: query, description: Matched exactly. Only ops may name another store., schema: { type: string } }
        - { name: cursor, in: query, description: The nextCursor of the page before., schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 200, default: 50 } }
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QuotePage" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}:
    get:
      tags: [Quotes]
      operationId: getQuote
      summary: Read a quote
      description: Needs the role checkout, or the quote's token.
      security: [{ apiKey: [] }, { shareToken: [] }, {}]
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Prefer"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200": { $ref: "#/components/responses/Quote" }
        "304": { $ref: "#/components/responses/NotModified" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/events:
    get:
      tags: [Quotes]
      operationId: followQuote
      summary: Follow a quote as it improves
      description: Needs the role checkout, or the quote's token.
      security: [{ apiKey: [] }, { shareToken: [] }, {}]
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
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/stop:
    post:
      tags: [Quotes]
      operationId: stopQuote
      summary: End the search and keep the best plan
      description: A quote with no plan yet ends with its first. Safe to repeat. Needs the role checkout.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Prefer"
      responses:
        "200": { $ref: "#/components/responses/Quote" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/retry:
    post:
      tags: [Operations]
      operationId: retryQuote
      summary: Give a failed quote fresh tries
      description: It goes on from the step that failed, and keeps any plan. A quote under way is left as it is. Needs the role ops.
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Prefer"
      responses:
        "200": { $ref: "#/components/responses/Quote" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409":
          description: The quote is done.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/request:
    get:
      tags: [Quotes]
      operationId: getQuoteRequest
      summary: Read a quote's request, to edit it as a new quote
      description: Needs the role checkout.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The values that were sent. Fields may come in another order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/QuoteRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/history:
    get:
      tags: [Quotes]
      operationId: getQuoteHistory
      summary: See how the plan and its bound moved
      description: Needs the role checkout.
      parameters:
        - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: The history so far.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/History" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/plan.svg:
    get:
      tags: [Cut sheets]
      operationId: getDrawing
      summary: Draw the plan
      description: Needs the role checkout, or the quote's token.
      security: [{ apiKey: [] }, { shareToken: [] }, {}]
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Option"
        - name: width
          in: query
          description: In CSS pixels. The drawing is laid out for this width, so its text stays readable.
          schema: { type: integer, minimum: 280, maximum: 2000, default: 1000 }
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200":
          description: The rolls with their cuts, and where each cut goes.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
            Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
          content:
            image/svg+xml:
              schema: { type: string, format: binary }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/NoPlan" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/plan.pdf:
    get:
      tags: [Cut sheets]
      operationId: getCutSheet
      summary: Print the plan
      description: Needs the role checkout, or the quote's token.
      security: [{ apiKey: [] }, { shareToken: [] }, {}]
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Option"
        - { name: paper, in: query, description: "Default letter if the quote's unit is imperial, else a4.", schema: { $ref: "#/components/schemas/Paper" } }
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200":
          description: The drawings, and a cut list to tick.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
            Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
          content:
            application/pdf:
              schema: { type: string, format: binary }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/NoPlan" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/quotes/{id}/plan.csv:
    get:
      tags: [Cut sheets]
      operationId: getCutList
      summary: Save the plan for a spreadsheet
      description: Needs the role checkout, or the quote's token.
      security: [{ apiKey: [] }, { shareToken: [] }, {}]
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Option"
        - $ref: "#/components/parameters/IfNoneMatch"
      responses:
        "200":
          description: A row for each cut.
          headers:
            ETag: { $ref: "#/components/headers/ETag" }
            Content-Disposition: { $ref: "#/components/headers/ContentDisposition" }
          content:
            text/csv:
              schema: { type: string, format: binary }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409": { $ref: "#/components/responses/NoPlan" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/cut-lists:
    post:
      tags: [Cut lists]
      operationId: readCutList
      summary: Read a saved cut list
      description: Nothing is stored. Needs the role checkout.
      parameters:
        - name: unit
          in: query
          required: true
          description: The unit of the answer, and of lengths for which the file names none.
          schema: { $ref: "#/components/schemas/Unit" }
      requestBody:
        required: true
        description: >-
          The file as it was saved: comma, semicolon or tab; UTF-8, UTF-16 or a Windows code page. A `charset` in
          Content-Type settles the encoding.
        content:
          text/csv:
            schema: { type: string }
            example: "Name;Length (cm);Qty\nRunner;340,5;12\n"
      responses:
        "200":
          description: The list's items.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/CutListItems" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "413":
          description: The body is larger than 2 MB.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "415":
          description: The body is of another type, or its charset is unknown.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "422":
          description: >-
            The list cannot be read. Each fault's pointer is `/rows/N` or `/rows/N/FIELD`, with N as a spreadsheet
            numbers the row, or empty for the whole file.
          content:
            application/problem+json:
              schema: { $ref: "#/components/schemas/Problem" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/session:
    post:
      tags: [Session]
      operationId: signIn
      summary: Sign in to the staff console
      description: >-
        Needs the role staff, as a bearer key. The cookie then stands for that key on every other route, in requests
        from the gateway's own pages only.
      responses:
        "200":
          description: Signed in.
          headers:
            Set-Cookie:
              description: "`rollquote-session`, or `__Host-rollquote-session` over HTTPS. Absent on a gateway without keys."
              schema: { type: string }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
    get:
      tags: [Session]
      operationId: getSession
      summary: See who is signed in
      description: Needs no key. It describes the session's cookie, or a bearer key if one is sent.
      responses:
        "200":
          description: The caller, even one who is signed out.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Session" }
        "503": { $ref: "#/components/responses/Unavailable" }
    delete:
      tags: [Session]
      operationId: signOut
      summary: Sign out
      security: []
      responses:
        "204":
          description: The session, if there was one, has ended.
        "503": { $ref: "#/components/responses/Unavailable" }
  /v1/ops/status:
    get:
      tags: [Operations]
      operationId: getOpsStatus
      summary: See the queues and workers
      description: Needs the role ops.
      responses:
        "200":
          description: The present state.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/OpsStatus" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "429": { $ref: "#/components/responses/TooManyRequests" }
        "503": { $ref: "#/components/responses/Unavailable" }
components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: The secret of a key, which has a store and one of the roles public, checkout, staff and ops.
    shareToken:
      type: apiKey
      in: query
      name: token
      description: A quote's shareToken, which reads that quote alone.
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
    IfNoneMatch:
      name: If-None-Match
      in: header
      description: An ETag from this address. It is compared after any wait.
      schema: { type: string }
    Option:
      name: option
      in: query
      description: An index into the result's options, in flooring and covering. Default the chosen plan.
      schema: { type: integer, minimum: 0 }
  headers:
    Location:
      description: The quote's path.
      schema: { type: string }
    ContentDisposition:
      description: Names the file after the quote's reference.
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
    NotModified:
      description: The quote has not changed.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
    NoPlan:
      description: The quote has no plan. It is queued, impossible or undecided, or failed before it had one.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    BadRequest:
      description: Broken JSON, or a header or query parameter that cannot be read.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Unauthorized:
      description: No key, or a wrong one.
      headers:
        WWW-Authenticate:
          description: The Bearer challenge.
          schema: { type: string }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    Forbidden:
      description: The key's role is too low, or a gateway without keys was called with a foreign Host or Origin.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    TooManyRequests:
      description: The caller is past its rate limit, or too much work is waiting.
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          schema: { type: integer }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
    NotFound:
      description: There is no such quote, or it is another store's, or the token is not its own.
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
      enum: [wallpaper, strips, pieces, wrapping, flooring, covering]
    Unit:
      type: string
      enum: [mm, cm, m, in, ft, yd]
    Status:
      type: string
      description: "`queued` until a worker has had its first go, and `solving` while it searches on."
      enum: [queued, solving, done, failed]
    Length:
      description: A number in the request's unit, or text as people type it. From 0.01 mm to 10 km.
      # Generators make an empty class of a list of types, and cannot tell a oneOf's "2.6" from 2.6.
      anyOf: [{ type: number }, { type: string }]
      examples: [2.6, "2,60 m", "8' 6\"", "20 1/2 in"]
    Coordinate:
      description: Written as a length is, but it may be zero or negative.
      anyOf: [{ type: number }, { type: string }]
    Paper:
      type: string
      enum: [a4, letter]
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
        - $ref: "#/components/schemas/FlooringRequest"
        - $ref: "#/components/schemas/CoveringRequest"
      discriminator:
        propertyName: kind
        mapping:
          wallpaper: "#/components/schemas/WallpaperRequest"
          strips: "#/components/schemas/StripsRequest"
          pieces: "#/components/schemas/PiecesRequest"
          wrapping: "#/components/schemas/WrappingRequest"
          flooring: "#/components/schemas/FlooringRequest"
          covering: "#/components/schemas/CoveringRequest"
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
        # Null counts as left out in every request. Saying so here keeps a generated client from sending an empty list.
        outline:
          type: [array, "null"]
          description: Corners [x, y] in order. Every edge runs along x, the roll's length, or across it.
          minItems: 4
          maxItems: 101
          items: { type: array, minItems: 2, maxItems: 2, items: { $ref: "#/components/schemas/Coordinate" } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
        quantity: { type: integer, minimum: 1, maximum: 1000, default: 1 }
        # No $ref to Rotation, with which the Java generator writes a default that does not compile.
        rotations: { type: array, description: Degrees counter-clockwise. Those too wide for the roll drop out., minItems: 1, default: [0], items: { type: integer, enum: [0, 90, 180, 270] } }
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
        box: { type: [array, "null"], minItems: 3, maxItems: 3, items: { $ref: "#/components/schemas/Length" } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
        quantity: { type: integer, minimum: 1, maximum: 1000, default: 1 }
    FlooringRequest:
      type: object
      description: Measured rooms and stairs to carpet or vinyl. At least one room or stair; at most 1,000 placed pieces.
      additionalProperties: false
      required: [kind, unit, products]
      properties:
        kind: { type: string, enum: [flooring] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products:
          type: array
          description: Alternatives. The quote takes the cheapest by price if all have one, else by area.
          minItems: 1
          maxItems: 20
          items: { $ref: "#/components/schemas/Carpet" }
        rooms: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/FloorRoom" } }
        stairs: { type: array, maxItems: 200, items: { $ref: "#/components/schemas/MeasuredStair" } }
        allowance: { $ref: "#/components/schemas/Length", description: "Every piece is cut this much longer and wider than its floor; a stair only wider. Default 10 cm." }
        seamPolicy:
          type: string
          description: "`fewest`: a room or pile group that can lie with no seam gets none. `cheapest`: seams within the caps wherever they save material."
          enum: [fewest, cheapest]
          default: fewest
        maxCrossSeams: { type: integer, description: Joins across the fill strip of one room., minimum: 0, maximum: 20, default: 2 }
        minPieceWidth: { $ref: "#/components/schemas/Length", description: "The narrowest piece in a room with seams. Default 15 cm." }
        minPieceLength: { $ref: "#/components/schemas/Length", description: "The shortest piece at a cross seam. Default 1 m." }
    Carpet:
      type: object
      description: Carpet or sheet vinyl.
      additionalProperties: false
      required: [rollWidth]
      properties:
        id: { $ref: "#/components/schemas/Label" }
        name: { $ref: "#/components/schemas/Label" }
        price: { $ref: "#/components/schemas/Price" }
        rollWidth: { $ref: "#/components/schemas/Length" }
        saleStep: { $ref: "#/components/schemas/Length", description: "Each roll's length is rounded up to it. Default the resolution." }
        maxRollLength: { $ref: "#/components/schemas/Length", description: "A longer plan is spread over several rolls." }
        edgeTrim: { $ref: "#/components/schemas/Length", description: "Width that cannot be laid, half at each edge. Default 0." }
        repeatLength: { $ref: "#/components/schemas/Length", description: "The pattern's repeat along the roll. Default none." }
        repeatWidth: { $ref: "#/components/schemas/Length", description: "The pattern's repeat across the roll. Default none." }
    Corner:
      type: array
      description: "[x, y] in a room's own coordinates."
      minItems: 2
      maxItems: 2
      items: { $ref: "#/components/schemas/Coordinate" }
    FloorRoom:
      type: object
      description: Give an outline, or a length and a width.
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Label" }
        outline: { type: [array, "null"], description: Corners in order. Walls may be slanted., minItems: 3, maxItems: 101, items: { $ref: "#/components/schemas/Corner" } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
        rotations: { type: array, description: Degrees counter-clockwise., minItems: 1, default: [0, 90, 180, 270], items: { type: integer, enum: [0, 90, 180, 270] } }
        pileGroup: { $ref: "#/components/schemas/Label", description: Rooms drawn in one frame whose pile must run one way. }
        doors: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Door" } }
        maxSeams: { type: integer, description: A cap on all its seams. Default none., minimum: 0, maximum: 1000 }
        fillSide:
          type: string
          description: Where across the drops, in the room's own coordinates, the fill may lie.
          enum: [low, high, either]
          default: either
    Door:
      type: object
      description: The two jambs, each within 1 cm of one wall. No seam ends between them.
      additionalProperties: false
      required: [from, to]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        from: { $ref: "#/components/schemas/Corner" }
        to: { $ref: "#/components/schemas/Corner" }
    MeasuredStair:
      type: object
      description: Cut between steps only, and never turned.
      additionalProperties: false
      required: [width, tread, riser, steps]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        tread: { $ref: "#/components/schemas/Length" }
        riser: { $ref: "#/components/schemas/Length" }
        tuck: { $ref: "#/components/schemas/Length", description: "Added to each step. Default 25 mm." }
        steps: { type: integer, description: The straight ones. 0 only with winders., minimum: 0, maximum: 1000 }
        minStepsPerPiece: { type: integer, minimum: 1, default: 1 }
        maxPieces: { type: integer, description: For the straight steps. Default their number., minimum: 1, maximum: 1000 }
        winders: { type: array, maxItems: 100, items: { $ref: "#/components/schemas/Winder" } }
    Winder:
      type: object
      description: A step that turns a corner, measured at its farthest points. It is a piece of its own.
      additionalProperties: false
      required: [width, tread]
      properties:
        name: { $ref: "#/components/schemas/Label" }
        width: { $ref: "#/components/schemas/Length" }
        tread: { $ref: "#/components/schemas/Length" }
    CoveringRequest:
      type: object
      description: One room, covered edge to edge with the fewest pieces against the least waste.
      additionalProperties: false
      required: [kind, unit, products, room]
      properties:
        kind: { type: string, enum: [covering] }
        unit: { $ref: "#/components/schemas/Unit" }
        reference: { $ref: "#/components/schemas/Label", description: The shop's own order number. }
        timeLimitSeconds: { $ref: "#/components/schemas/TimeLimit" }
        resolution: { $ref: "#/components/schemas/Length", description: "The step of cuts that the solver chooses. Default 1 mm, or 1/16 in." }
        products:
          type: array
          description: Alternatives. The quote takes the cheapest by price if all have one, else by area.
          minItems: 1
          maxItems: 20
          items: { $ref: "#/components/schemas/CoveringProduct" }
        room: { $ref: "#/components/schemas/CoveringRoom" }
        maxPieces: { type: integer, minimum: 1, maximum: 40, default: 12 }
        guillotineOnly: { type: boolean, description: "Rectangles only, by cuts from edge to edge.", default: false }
    CoveringProduct:
      type: object
      additionalProperties: false
      required: [rollWidth]
      properties:
        id: { $ref: "#/components/schemas/Label" }
        name: { $ref: "#/components/schemas/Label" }
        price: { $ref: "#/components/schemas/Price" }
        rollWidth: { $ref: "#/components/schemas/Length" }
        saleStep: { $ref: "#/components/schemas/Length", description: "Each roll's length is rounded up to it. Default the resolution." }
        maxRollLength: { $ref: "#/components/schemas/Length", description: "A longer plan is spread over several rolls." }
        directional: { type: boolean, description: Whether all pieces must take one rotation., default: false }
    CoveringRoom:
      type: object
      description: Give an outline, or a length and a width.
      additionalProperties: false
      properties:
        name: { $ref: "#/components/schemas/Label" }
        outline: { type: [array, "null"], description: Corners in order. Every wall runs along x or y., minItems: 4, maxItems: 101, items: { $ref: "#/components/schemas/Corner" } }
        length: { $ref: "#/components/schemas/Length" }
        width: { $ref: "#/components/schemas/Length" }
    Quote:
      type: object
      required: [id, kind, unit, status, createdAt, shareToken]
      properties:
        id: { type: string, format: uuid }
        kind: { $ref: "#/components/schemas/Kind" }
        store: { type: string, description: The store of the key that asked. Absent if there was no key. }
        reference: { type: [string, "null"] }
        unit: { $ref: "#/components/schemas/Unit" }
        status: { $ref: "#/components/schemas/Status" }
        createdAt: { type: string, format: date-time }
        finishedAt: { type: [string, "null"], format: date-time }
        error:
          description: Null unless the quote failed.
          oneOf: [{ $ref: "#/components/schemas/QuoteError" }, { type: "null" }]
        shareToken: { type: string, description: "A secret that, sent as `?token=`, reads this quote, its events and its cut sheets without a key." }
        result:
          description: Null until the first plan. After that it never gets worse.
          oneOf: [{ $ref: "#/components/schemas/Result" }, { type: "null" }]
    OpsStatus:
      type: object
      required: [queues, outbox, deadLetters, workers]
      properties:
        queues:
          type: array
          items:
            title: Queue
            type: object
            required: [name, queued, solving, waitingForSlot, oldestSeconds]
            properties:
              name: { type: string, description: The Kafka topic. }
              queued: { type: integer, description: Quotes with no plan yet. }
              solving: { type: integer, description: Quotes being improved in a slot. }
              waitingForSlot: { type: integer }
              oldestSeconds: { type: number, description: The age of the oldest job. }
        outbox: { type: integer, description: Messages whose step is not yet stored. }
        deadLetters: { type: integer, description: Messages that could not be read. }
        workers:
          type: array
          items:
            title: Worker
            type: object
            required: [id, service, slots, busySlots, startedAt, seenAt]
            properties:
              id: { type: string }
              service: { type: string }
              slots: { type: integer }
              busySlots: { type: integer }
              startedAt: { type: string, format: date-time }
              seenAt: { type: string, format: date-time }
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
        placements: { type: array, description: "The plan of a pieces, wrapping, flooring or covering quote.", items: { $ref: "#/components/schemas/Placement" } }
        seams: { type: array, description: The seams of a flooring plan., items: { $ref: "#/components/schemas/Seam" } }
        options:
          type: array
          description: In flooring, dearer plans with fewer seams, from the fewest up. In covering, the front from the fewest pieces to the least cost.
          items: { $ref: "#/components/schemas/PlanOption" }
        netArea: { type: number, description: "In flooring, that of floors, treads and risers, in the square of the quote's unit." }
        seamLength: { type: number, description: "In flooring, that of all seams." }
        gripper: { type: number, description: "In flooring, the rooms' perimeters less their doors, and two widths for each step." }
        underlay: { type: number, description: "In flooring, the net area and 5%." }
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
        source: { type: string, description: Its place in the request., examples: [pieces/3, stairs/0, rooms/1] }
        rotation: { $ref: "#/components/schemas/Rotation" }
        outline:
          type: array
          description: Its corners [x, y] as it lies on the roll.
          items: { type: array, minItems: 2, maxItems: 2, items: { type: number } }
        roll: { type: integer, description: Counts from 0. }
        covers: { type: array, description: "For a room, its outline on the floor.", items: { $ref: "#/components/schemas/Position" } }
        shift: { $ref: "#/components/schemas/Position", description: "For a room: a point of the floor, turned by the rotation and moved by this, is its point on the roll." }
        firstStep: { type: integer, description: "In flooring, the first straight step that a stair's piece covers, from 0." }
        winder: { type: integer, description: An index into its stair's winders. }
    Position:
      type: array
      description: "[x, y]."
      minItems: 2
      maxItems: 2
      items: { type: number }
    Seam:
      type: object
      description: A straight join, in its room's own coordinates.
      required: [room, from, to]
      properties:
        room: { type: integer, description: An index into the request's rooms. }
        from: { $ref: "#/components/schemas/Position" }
        to: { $ref: "#/components/schemas/Position" }
    PlanOption:
      type: object
      description: A FloorOption or a CoveringOption, which describe its fields.
      # Not a oneOf: with no discriminator, generated clients match both and fail to read the quote.
      if: { required: [seams] }
      then: { $ref: "#/components/schemas/FloorOption" }
      else: { $ref: "#/components/schemas/CoveringOption" }
      required: [product, length, order, placements]
      properties:
        product: { type: integer }
        length: { type: number }
        order: { type: array, items: { $ref: "#/components/schemas/OrderLine" } }
        total: { $ref: "#/components/schemas/Money" }
        placements: { type: array, items: { $ref: "#/components/schemas/Placement" } }
        seams: { type: integer }
        seamLines: { type: array, items: { $ref: "#/components/schemas/Seam" } }
        pieces: { type: integer }
        guillotine: { type: boolean }
        symmetry: { $ref: "#/components/schemas/Symmetry" }
        cuts: { type: array, items: { $ref: "#/components/schemas/StraightCut" } }
    FloorOption:
      type: object
      required: [product, seams, length, order, placements, seamLines]
      properties:
        product: { type: integer }
        seams: { type: integer, description: How many it has. }
        length: { type: number, description: The material that it uses. }
        order: { type: array, items: { $ref: "#/components/schemas/OrderLine" } }
        total: { $ref: "#/components/schemas/Money", description: Absent without a price. }
        placements: { type: array, items: { $ref: "#/components/schemas/Placement" } }
        seamLines: { type: array, items: { $ref: "#/components/schemas/Seam" } }
    CoveringOption:
      type: object
      required: [product, pieces, length, order, guillotine, symmetry, placements, cuts]
      properties:
        product: { type: integer }
        pieces: { type: integer, description: How many it has. }
        length: { type: number, description: The material that it uses. }
        order: { type: array, items: { $ref: "#/components/schemas/OrderLine" } }
        total: { $ref: "#/components/schemas/Money", description: Absent without a price. }
        guillotine: { type: boolean, description: Whether all pieces are rectangles and every cut runs from edge to edge. }
        symmetry: { $ref: "#/components/schemas/Symmetry" }
        placements: { type: array, items: { $ref: "#/components/schemas/Placement" } }
        cuts: { type: array, description: In the order in which they are made., items: { $ref: "#/components/schemas/StraightCut" } }
    Symmetry:
      type: string
      description: Of the pieces on the floor. `mirrorX` reverses x, and `mirrorY` reverses y.
      enum: [bothMirrors, mirrorX, mirrorY, halfTurn, none]
    StraightCut:
      type: object
      description: In its roll's coordinates.
      required: [roll, from, to]
      properties:
        roll: { type: integer, description: Counts from 0. }
        from: { $ref: "#/components/schemas/Position" }
        to: { $ref: "#/components/schemas/Position" }
    History:
      type: object
      required: [measure, points]
      properties:
        measure: { type: string, enum: [rolls, length] }
        points:
          type: array
          description: Oldest first, and 200 at most. Empty before the first plan.
          items: { $ref: "#/components/schemas/HistoryPoint" }
    HistoryPoint:
      type: object
      description: The result's objective at one moment of the search.
      required: [solveSeconds, value, lowerBound]
      properties:
        solveSeconds: { type: number }
        value: { type: number }
        lowerBound: { type: number }
        product: { type: integer, description: "The index of the product then chosen, where products are alternatives." }
    CutListItems:
      type: object
      required: [items]
      properties:
        items: { type: array, items: { $ref: "#/components/schemas/CutListItem" } }
        notes: { type: array, description: "What was assumed, and which rows were left out. Absent if there is nothing to say.", items: { type: string } }
    CutListItem:
      type: object
      description: Lengths are numbers in the unit that was asked for.
      required: [name, length, quantity]
      properties:
        name: { type: string, description: Empty if the row has none. }
        length: { type: number }
        width: { type: number }
        quantity: { type: integer }
    Session:
      type: object
      required: [store, role, keyless]
      properties:
        store: { type: [string, "null"], description: "Null when signed out, and on a gateway without keys." }
        role: { type: [string, "null"], description: "`public`, `checkout`, `staff` or `ops`. Null when signed out." }
        keyless: { type: boolean, description: "Whether the gateway has no keys, and so takes everyone for ops." }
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
    Flat:
      summary: A lounge with a bay that is wider than the roll, a hall, and a stair with a winder
      value:
        kind: flooring
        unit: m
        timeLimitSeconds: 1
        products:
          - { id: twist, rollWidth: 4, saleStep: 0.1, price: { amount: "21.50", currency: EUR, per: m2 } }
        rooms:
          - name: Lounge
            outline: [[0, 0], [5.2, 0], [5.2, 0.9], [5.8, 1.5], [5.8, 3.1], [5.2, 3.7], [5.2, 4.6], [0, 4.6]]
            pileGroup: downstairs
            doors: [{ from: [0, 3.5], to: [0, 4.3] }]
          - { name: Hall, length: 4.1, width: 1.3, pileGroup: downstairs, maxSeams: 0 }
        stairs:
          - { width: 0.8, tread: 0.23, riser: 0.2, steps: 12, minStepsPerPiece: 3, winders: [{ width: 1.15, tread: 0.55 }] }
    Studio:
      summary: Sheet vinyl for a studio, from three pieces to no waste
      value:
        kind: covering
        unit: m
        products:
          - { id: slate, rollWidth: 2.5, price: { amount: "18.00", currency: EUR, per: m2 } }
        room: { length: 8, width: 7 }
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
