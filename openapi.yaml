openapi: 3.1.0
info:
  title: cutfront
  description: |-
    Cutting plans for bars, tubes and rolls.

    Submit an order with `POST /jobs`, then poll `GET /jobs/{id}/front?wait=60` until `final` is true. The front holds one plan for each number of machine setups that saves material. Pick one, or take the `recommended`.

    Every error is `application/problem+json` with a stable `code`. Keys are needed only if the operator has set some. Later versions may add fields to answers: ignore those you do not know.
  license:
    name: MIT
    identifier: MIT
  version: 0.1.0
paths:
  /healthz:
    get:
      tags:
      - operations
      summary: Liveness
      description: Answers as long as the process does, with or without its database.
      operationId: check_health
      responses:
        '200':
          description: The process is alive.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
  /jobs:
    get:
      tags:
      - jobs
      summary: List jobs
      description: The caller's own, newest first.
      operationId: list_jobs
      parameters:
      - name: status
        in: query
        description: Only jobs with this status.
        required: false
        schema:
          $ref: '#/components/schemas/JobStatus'
      - name: reference
        in: query
        description: Only jobs whose order has exactly this `reference`.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: Jobs on a page. More than 500 counts as 500.
        required: false
        schema:
          type: integer
          format: int32
          default: 50
          minimum: 1
      - name: cursor
        in: query
        description: The `next` of the page before.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: A page of jobs.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobPage'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
    post:
      tags:
      - jobs
      summary: Submit an order
      description: |-
        Answers once the job is on disk; the search runs afterwards. Send an `Idempotency-Key`, and a
        request that timed out can be sent again without making a second job.
      operationId: submit_job
      parameters:
      - name: Idempotency-Key
        in: header
        description: The same key and order give the same job again. Wins over the order's `idempotency_key`.
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
        required: true
      responses:
        '202':
          description: The job, new or of an earlier request with this key.
          headers:
            Location:
              schema:
                type: string
              description: The job's path.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '409':
          description: The idempotency key was used for another order.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: The order is wrong, passes a limit or is impossible. `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /jobs/{id}:
    get:
      tags:
      - jobs
      summary: Get a job
      description: Its status and progress. The plans are at `links.front`.
      operationId: get_job
      responses:
        '200':
          description: The job.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
    delete:
      tags:
      - jobs
      summary: Delete a job
      description: Stops its search and removes its order, its plans, its idempotency key and any callback still owed.
      operationId: delete_job
      responses:
        '204':
          description: The job is gone.
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
  /jobs/{id}/cancel:
    post:
      tags:
      - jobs
      summary: Cancel a job
      description: Stops the search; the plans found so far stay. A job that has ended is left as it is.
      operationId: cancel_job
      responses:
        '200':
          description: The job. If it is still `running`, its worker is slow to answer, and it will end soon.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
  /jobs/{id}/events:
    get:
      tags:
      - jobs
      summary: Follow a job
      description: |-
        Server-sent events, each with JSON as its data: `status` (the job), `progress` (its progress) and
        `front` (each better front). The stream starts with the present state, so nothing is missed by
        connecting late or again. It closes after the final front and status.
      operationId: follow_job
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
      - name: detail
        in: query
        description: 'Of the `front` events: `summary` unless given.'
        required: false
        schema:
          $ref: '#/components/schemas/Detail'
      responses:
        '200':
          description: The stream.
          content:
            text/event-stream:
              schema: {}
        '204':
          description: '`Last-Event-ID` shows that the caller has had the last event.'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /jobs/{id}/front:
    get:
      tags:
      - jobs
      summary: Get a job's front
      description: |-
        The best plans so far, by rising `setups` and falling `material_cost`. A later answer is never
        worse. Poll with `wait=60` until `final` is true.
      operationId: get_front
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
      - name: wait
        in: query
        description: Hold the answer until the job ends, for at most this many seconds. More than 60 counts as 60.
        required: false
        schema:
          type: number
          format: double
          minimum: 0
      - name: detail
        in: query
        description: '`full` unless given.'
        required: false
        schema:
          $ref: '#/components/schemas/Detail'
      - name: If-None-Match
        in: header
        description: The `ETag` of an earlier answer.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: The front. It has no plans until the search finds one.
          headers:
            ETag:
              schema:
                type: string
              description: Changes with the front or the job's status.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Front'
        '304':
          description: Nothing has changed since that `ETag`.
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: A parameter is wrong.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /jobs/{id}/order:
    get:
      tags:
      - jobs
      summary: Get a job's order
      description: |-
        Numbers are plain and defaults are filled in. It can be submitted again, once a password in
        `callback_url`, shown as `***`, is put back.
      operationId: get_order
      responses:
        '200':
          description: The order as it was understood.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
  /jobs/{id}/plans/{setups}:
    get:
      tags:
      - jobs
      summary: Get one plan
      description: |-
        While the job runs, a better plan may take this one's place or remove it. A generated client
        reads this answer as JSON, so it fetches the other formats with `download_plan`.
      operationId: get_plan
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
      - name: setups
        in: path
        description: The plan's number of setups, or `recommended`.
        required: true
        schema:
          type: string
        example: recommended
      - name: format
        in: query
        description: |-
          `json` unless given, and `pdf` for `download_plan`. `pdf` is the cutting sheet and `svg` the same
          as one drawing; `labels` is a PDF of at most 10,000 labels; `csv` has the patterns and `cuts` a row
          for each cut; those with `-semicolon` have decimal commas.
        required: false
        schema:
          $ref: '#/components/schemas/GetPlanFormat'
      - name: lang
        in: query
        description: 'The language of a file: `en` (unless given), `de`, `fr`, `es`, `pt`, `it`, `pl` or `zh`.'
        required: false
        schema:
          type: string
      - name: material
        in: query
        description: A file of this material alone. Empty for the items that have none.
        required: false
        schema:
          type: string
      - name: fields
        in: query
        description: The items' fields that a file shows, with commas between them. All unless given.
        required: false
        schema:
          type: string
      - name: paper
        in: query
        description: 'For `pdf` and `labels`: `a4` or `letter`. Unless given, `letter` for inches and feet.'
        required: false
        schema:
          type: string
      - name: labels
        in: query
        description: 'For `labels`: `pieces` (unless given), `remnants` or `all`.'
        required: false
        schema:
          type: string
      - name: label_size
        in: query
        description: 'For `labels` on a thermal roll, one on each page: `100x50` in millimetres, or `4x2in`.'
        required: false
        schema:
          type: string
      - name: barcode
        in: query
        description: 'For `labels`: `qr`, `code128` or `none` (unless given).'
        required: false
        schema:
          type: string
      - name: barcode_field
        in: query
        description: The field that a piece's code holds. Its id unless given.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
            application/pdf:
              schema:
                type: string
                format: binary
                description: The bytes of a file.
            image/svg+xml:
              schema:
                type: string
                format: binary
                description: The bytes of a file.
            text/csv:
              schema:
                type: string
                format: binary
                description: The bytes of a file.
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
                description: The bytes of a file.
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job or plan.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: A parameter is wrong, or the plan has too many pieces for the format.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /jobs/{id}/plans/{setups}/file:
    get:
      tags:
      - jobs
      summary: Download one plan as a file
      description: The same bytes as `get_plan` gives for the format. Here a generated client returns them unread.
      operationId: download_plan
      parameters:
      - name: id
        in: path
        required: true
        description: The job's `id`.
        schema:
          type: string
          format: uuid
      - name: setups
        in: path
        description: The plan's number of setups, or `recommended`.
        required: true
        schema:
          type: string
        example: recommended
      - name: format
        in: query
        description: |-
          `json` unless given, and `pdf` for `download_plan`. `pdf` is the cutting sheet and `svg` the same
          as one drawing; `labels` is a PDF of at most 10,000 labels; `csv` has the patterns and `cuts` a row
          for each cut; those with `-semicolon` have decimal commas.
        required: false
        schema:
          $ref: '#/components/schemas/GetPlanFormat'
      - name: lang
        in: query
        description: 'The language of a file: `en` (unless given), `de`, `fr`, `es`, `pt`, `it`, `pl` or `zh`.'
        required: false
        schema:
          type: string
      - name: material
        in: query
        description: A file of this material alone. Empty for the items that have none.
        required: false
        schema:
          type: string
      - name: fields
        in: query
        description: The items' fields that a file shows, with commas between them. All unless given.
        required: false
        schema:
          type: string
      - name: paper
        in: query
        description: 'For `pdf` and `labels`: `a4` or `letter`. Unless given, `letter` for inches and feet.'
        required: false
        schema:
          type: string
      - name: labels
        in: query
        description: 'For `labels`: `pieces` (unless given), `remnants` or `all`.'
        required: false
        schema:
          type: string
      - name: label_size
        in: query
        description: 'For `labels` on a thermal roll, one on each page: `100x50` in millimetres, or `4x2in`.'
        required: false
        schema:
          type: string
      - name: barcode
        in: query
        description: 'For `labels`: `qr`, `code128` or `none` (unless given).'
        required: false
        schema:
          type: string
      - name: barcode_field
        in: query
        description: The field that a piece's code holds. Its id unless given.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: The file, with the media type of its format.
          headers:
            Cutfront-Missing-Letters:
              schema:
                type: string
              description: 'Only if a PDF has letters that no font of the service has: some of them, as `U+0E01 U+0E02`.'
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
                description: The bytes of a file.
            '*/*': {}
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          description: The caller has no such job or plan.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: A parameter is wrong, or the plan has too many pieces for the format.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /metrics:
    get:
      tags:
      - operations
      summary: Prometheus metrics
      description: The depth of the queue is that of all replicas. Everything else is this process's own.
      operationId: get_metrics
      responses:
        '200':
          description: The text format.
          content:
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /openapi.yaml:
    get:
      tags:
      - operations
      summary: This description
      operationId: get_description
      responses:
        '200':
          description: OpenAPI 3.1, as YAML.
  /orders/import:
    post:
      tags:
      - orders
      summary: Read a cut list
      description: Takes CSV, TSV, typed text, XLSX, XLS, ODS, BVBS or KISS, and gives the order to submit. Nothing is queued.
      operationId: import_cut_list
      parameters:
      - name: stock_length
        in: query
        description: |-
          Unlimited stock of this length, for each material of the list. It wins over any stock in
          the file. Without it, a fault of the order is a note and no refusal.
        required: false
        schema:
          type: string
        example: '6000'
      - name: kerf
        in: query
        description: The width of the blade.
        required: false
        schema:
          type: string
      - name: unit
        in: query
        description: The order's unit, `mm` unless given. Lengths in other units are converted.
        required: false
        schema:
          $ref: '#/components/schemas/Unit'
      - name: decimal
        in: query
        description: The decimal mark, for a number with two readings such as 1,200
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListDecimal'
      - name: length_unit
        in: query
        description: 'The unit of the file''s lengths that name none: mm, cm, m, in or ft'
        required: false
        schema:
          $ref: '#/components/schemas/Unit'
      - name: encoding
        in: query
        description: The encoding of a text file, such as windows-1250
        required: false
        schema:
          type: string
      - name: sheet
        in: query
        description: The sheet of a workbook, by name or by number from 1, or `all`
        required: false
        schema:
          type: string
      - name: contents
        in: query
        description: Read the file as the pieces to cut, or as the stock alone, whatever it seems to hold
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListContents'
      - name: length_column
        in: query
        description: The column of lengths, by heading, letter or number from 1
        required: false
        schema:
          type: string
      - name: quantity_column
        in: query
        description: The column of quantities, several to multiply (`C,D`), or `none` for one piece a row
        required: false
        schema:
          type: string
      - name: id_column
        in: query
        description: The column of labels, or `none`
        required: false
        schema:
          type: string
      - name: material_column
        in: query
        description: The columns that together name the material (`B,E`), or `none` to cut every row from the same stock
        required: false
        schema:
          type: string
      - name: role
        in: query
        description: What single columns or tables are, such as `C:material,2.B:length,3:stock`. It may be repeated
        required: false
        schema:
          type: string
      - name: titles
        in: query
        description: Whether titles between the rows name materials or only label groups
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListTitles'
      - name: empty_material
        in: query
        description: Whether an empty cell of materials means the one above, or a material of its own
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListEmptyMaterial'
      - name: without_length
        in: query
        description: Skip every row without a length, and not only those that are plainly hardware
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListWithoutLength'
      - name: part_quantities
        in: query
        description: Whether the quantities below an assembly's row are for each assembly, as is assumed, or in all
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListPartQuantities'
      - name: material_names
        in: query
        description: Whether a material's name holds only what tells it from the list's others, as is assumed, or all that the list says of it
        required: false
        schema:
          $ref: '#/components/schemas/ImportCutListMaterialNames'
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: string
                  format: binary
                  description: The bytes of a file.
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: The bytes of a file.
        required: true
      responses:
        '200':
          description: The order, and how the file was read.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Imported'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: The file is wrong or ambiguous (`mistakes` says where, and what settles it), or its order is.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /orders/validate:
    post:
      tags:
      - orders
      summary: Check an order
      description: Gives the error that submitting would give, and queues nothing. With `start_from`, it checks a plan.
      operationId: validate_order
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
        required: true
      responses:
        '200':
          description: The order as it is understood, with `_warnings` if there are any. It can be submitted as it is.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
        '400':
          $ref: '#/components/responses/BadRequest'
        '401':
          $ref: '#/components/responses/Unauthorized'
        '403':
          $ref: '#/components/responses/Forbidden'
        '408':
          $ref: '#/components/responses/Timeout'
        '413':
          $ref: '#/components/responses/TooLarge'
        '422':
          description: The order is wrong, passes a limit or is impossible. `errors` lists every fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          $ref: '#/components/responses/TooMany'
        '503':
          $ref: '#/components/responses/Unavailable'
      security:
      - bearer: []
      - apiKey: []
      - {}
  /readyz:
    get:
      tags:
      - operations
      summary: Readiness
      description: Whether a load balancer should send requests here.
      operationId: check_readiness
      responses:
        '200':
          description: Jobs can be accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '503':
          description: The database is away or cannot be written, or the service is shutting down.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    Algorithm:
      type: string
      description: |-
        `hybrid` keeps every rule and proves bounds. `moga` is the method of Araujo, Poldi and Smith
        (2014): it takes one unlimited stock row, kerf and trims. `none` makes no search: the front is the
        plan of `start_from`, as it was given.
      enum:
      - hybrid
      - moga
      - none
    Baseline:
      type: object
      description: The figures of a plan that came with the order.
      required:
      - setups
      - material_cost
      properties:
        material_cost:
          $ref: '#/components/schemas/Cost'
        setups:
          type: integer
          example: 5
          minimum: 0
    Bounds:
      type: object
      description: What is proved about every plan for the order.
      required:
      - setups
      - material_cost
      properties:
        material_cost:
          $ref: '#/components/schemas/Cost'
          description: No plan costs less material.
        setups:
          type: integer
          description: No plan has fewer setups.
          example: 1
          minimum: 0
        uncut_length:
          oneOf:
          - $ref: '#/components/schemas/Length'
            description: 'Where pieces are left uncut: the plan that leaves least, by priority, leaves at least this length.'
          - type: 'null'
    Callback:
      type: object
      description: The delivery to the order's `callback_url`.
      required:
      - url
      - state
      - attempts
      - last_error
      properties:
        attempts:
          type: integer
          format: int32
          minimum: 0
        last_error:
          type:
          - string
          - 'null'
          description: Why the latest attempt failed.
        state:
          $ref: '#/components/schemas/CallbackState'
        url:
          type: string
    CallbackState:
      type: string
      description: '`pending` until the receiver answers with 2xx, or until the service gives up.'
      enum:
      - pending
      - delivered
      - failed
    Choice:
      type: object
      description: A value that settles an ambiguity.
      required:
      - parameter
      - value
      properties:
        parameter:
          type: string
          description: The query parameter to add.
          example: decimal
        value:
          type: string
          example: comma
    Cost:
      type: number
      description: A cost in the unit of the order's stock costs, exact to six decimals.
    Cut:
      type: object
      description: Pieces of one length that lie side by side in a pattern.
      required:
      - length
      - count
      - start
      - pitch
      - items
      properties:
        count:
          type: integer
          format: int64
          description: Pieces from one object.
          example: 2
          minimum: 0
        items:
          type: array
          items:
            $ref: '#/components/schemas/Share'
          description: Shares `count * repeat` pieces among the order's rows.
        length:
          $ref: '#/components/schemas/Length'
          description: Of one piece.
        pitch:
          $ref: '#/components/schemas/Length'
          description: 'From one piece to the next: `length` and a kerf.'
        positions:
          type: array
          items:
            $ref: '#/components/schemas/Length'
          description: |-
            Where each piece ends and the blade begins: `start + length + k * pitch`, for k from 0.
            Left out when the plan's patterns hold more than 10,000 pieces.
        start:
          $ref: '#/components/schemas/Length'
          description: Where the first piece begins, from the start of the object.
    Detail:
      type: string
      description: '`summary` leaves out each plan''s patterns and items.'
      enum:
      - full
      - summary
    Fault:
      type: object
      description: One thing that is wrong with an order.
      required:
      - pointer
      - detail
      properties:
        detail:
          type: string
          description: What is wrong, in words.
          example: a piece of 6200 mm does not fit the longest stock, 6000 mm
        pointer:
          type: string
          description: Where, as a JSON pointer into the order. Rows count from 0.
          example: /items/3/length
    Front:
      type: object
      description: 'The Pareto set of cutting plans: material against setups.'
      required:
      - error
      - final
      - job_id
      - status
      - bounds
      - complete
      - plans
      - recommended
      - reference
      - search
      - unit
      properties:
        error:
          oneOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
        final:
          type: boolean
          description: The job has ended, so this front will not change again.
        job_id:
          type: string
          format: uuid
        status:
          $ref: '#/components/schemas/JobStatus'
        baseline:
          oneOf:
          - $ref: '#/components/schemas/Baseline'
            description: The plan of the order's `start_from`.
          - type: 'null'
        bounds:
          oneOf:
          - $ref: '#/components/schemas/Bounds'
          - type: 'null'
        complete:
          type: boolean
          description: 'Proved: this is the whole Pareto front.'
        plans:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
          description: By rising `setups` and strictly falling `material_cost`.
        recommended:
          type:
          - integer
          - 'null'
          description: The `setups` of the plan with the least `total_cost`. Null while there is no plan.
          example: 3
          minimum: 0
        reference:
          type:
          - string
          - 'null'
          description: The order's `reference`.
          example: PO-4711
        search:
          oneOf:
          - $ref: '#/components/schemas/SearchReport'
          - type: 'null'
        uncut:
          type: array
          items:
            $ref: '#/components/schemas/UncutRow'
          description: 'With `cut_what_fits`: the pieces that no plan of this front makes. Costs and bounds are those of the rest.'
        uncut_proved:
          type: boolean
          description: 'Proved: no plan leaves less uncut, by priority.'
        unit:
          $ref: '#/components/schemas/Unit'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What is legal, but seldom meant.
    GetPlanFormat:
      type: string
      enum:
      - json
      - pdf
      - labels
      - svg
      - csv
      - csv-semicolon
      - xlsx
      - cuts
      - cuts-semicolon
    Health:
      type: object
      required:
      - status
      - version
      properties:
        status:
          type: string
          example: ok
        version:
          type: string
          example: 0.1.0
    ImportCutListContents:
      type: string
      enum:
      - pieces
      - stock
    ImportCutListDecimal:
      type: string
      enum:
      - point
      - comma
    ImportCutListEmptyMaterial:
      type: string
      enum:
      - above
      - own
    ImportCutListMaterialNames:
      type: string
      enum:
      - short
      - full
    ImportCutListPartQuantities:
      type: string
      enum:
      - each
      - total
    ImportCutListTitles:
      type: string
      enum:
      - materials
      - labels
    ImportCutListWithoutLength:
      type: string
      enum:
      - skip
    Imported:
      type: object
      required:
      - order
      - notes
      - tables
      - columns
      - materials
      - skipped
      properties:
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ImportedColumn'
          description: Of all tables, each with what it was read as.
        materials:
          type: array
          items:
            $ref: '#/components/schemas/ImportedMaterial'
          description: The groups of pieces that may share a bar.
        notes:
          type: array
          items:
            type: string
          description: What was assumed, and which rows were skipped. Show them to whoever sent the file.
        order:
          type: object
          description: |-
            An `Order`, except that `stock` is empty unless the file or `stock_length` gives some, and
            `items` if the file holds stock alone.
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/SkippedRow'
          description: Each row that is neither a header, nor a piece, nor stock.
        tables:
          type: array
          items:
            $ref: '#/components/schemas/ImportedTable'
          description: 'A file may hold several: on sheets, side by side, or one below the other.'
    ImportedColumn:
      type: object
      required:
      - table
      - letter
      - heading
      - role
      - examples
      properties:
        examples:
          type: array
          items:
            type: string
          description: Its first few cells.
        heading:
          type:
          - string
          - 'null'
          description: Null without a header.
          example: Cut length
        letter:
          type: string
          example: B
        role:
          type: string
          description: |-
            Several columns of `quantity` are multiplied, and several of `material` are joined. Later
            versions may add roles.
          enum:
          - id
          - id_and_material
          - length
          - quantity
          - max_quantity
          - material
          - unit
          - field
          - enabled
          - disabled
          - piece_or_stock
          - stock_length
          - stock_quantity
          - cost
          - unused
        table:
          type: integer
          description: The `number` of its table.
          minimum: 0
    ImportedMaterial:
      type: object
      required:
      - name
      - rows
      - pieces
      properties:
        name:
          type:
          - string
          - 'null'
          description: Null where the list has one material and does not name it.
          example: IPE 200 S235
        pieces:
          type: integer
          format: int64
          description: The sum of their quantities.
          minimum: 0
        rows:
          type: array
          items:
            type: integer
            minimum: 0
          description: Indexes in the order's `items`, from 0.
    ImportedTable:
      type: object
      required:
      - number
      - line
      - holds
      properties:
        holds:
          type: string
          enum:
          - pieces
          - stock
          - unused
        line:
          type: integer
          description: Its first line, from 1.
          minimum: 0
        number:
          type: integer
          description: From 1.
          minimum: 0
        sheet:
          type:
          - string
          - 'null'
          description: Where a workbook has several.
    ItemRow:
      type: object
      description: Pieces of one length that are wanted.
      required:
      - length
      properties:
        fields:
          type: object
          description: Up to 20 short texts by name, such as customer, position or end angles. The search ignores them; the plan and its files carry them.
          additionalProperties:
            type: string
          propertyNames:
            type: string
          example:
            Customer: Site A
        id:
          type: string
          description: Free text, which need not be unique. The row's number, from `"1"`, unless given.
          example: frame-top
          maxLength: 500
        length:
          type: number
          format: double
          description: The length of one piece. Only a skipped row may have 0.
          example: 1250.5
          maximum: 10000000
          minimum: 0
        material:
          type:
          - string
          - 'null'
          description: The pieces are cut only from stock of this material.
          example: S235 40x40
          maxLength: 500
        max_quantity:
          type:
          - integer
          - 'null'
          format: int64
          description: The most pieces that may be made, optional ones included. It wins over `max_surplus_percent`.
          example: 42
          maximum: 100000000
          minimum: 0
        optional_quantity:
          type: integer
          format: int64
          description: Further pieces that are welcome but not needed. They are not surplus, and never cost material or a setup.
          example: 0
          maximum: 100000000
          minimum: 0
        priority:
          type: integer
          format: int64
          description: With `cut_what_fits`, as much length as can be is cut of the highest priority, then of the next. 0 unless given.
          example: 0
        quantity:
          type: integer
          format: int64
          description: Pieces wanted. Required unless the row has a `weight`. A row with 0 and no `optional_quantity` is skipped.
          example: 40
          maximum: 100000000
          minimum: 0
        weight:
          type:
          - number
          - 'null'
          format: double
          description: The weight wanted, in place of `quantity` and in the unit of the stock's weights. It is rounded up to whole pieces of the stock that is lightest for its length.
          example: 2500
          minimum: 0
    ItemTally:
      type: object
      description: What a plan makes for one item row.
      required:
      - id
      - length
      - ordered
      - produced
      properties:
        fields:
          type: object
          description: The row's `fields`, where it has any.
          additionalProperties:
            type: string
          propertyNames:
            type: string
        id:
          type: string
          example: frame-top
        length:
          $ref: '#/components/schemas/Length'
        material:
          type:
          - string
          - 'null'
        optional:
          type:
          - integer
          - 'null'
          format: int64
          description: The part of `produced` that `optional_quantity` asked for.
          example: 0
          minimum: 0
        ordered:
          type: integer
          format: int64
          example: 40
          minimum: 0
        produced:
          type: integer
          format: int64
          example: 40
          minimum: 0
        weight:
          oneOf:
          - $ref: '#/components/schemas/Weight'
            description: Of the pieces produced, where their stock has a weight.
          - type: 'null'
    Job:
      type: object
      description: An accepted order and the state of its search.
      required:
      - id
      - status
      - reference
      - metadata
      - created_at
      - started_at
      - finished_at
      - attempts
      - progress
      - error
      - callback
      - links
      properties:
        attempts:
          type: integer
          format: int32
          description: How often the search was begun. Above 1 only after a crash.
          minimum: 0
        callback:
          oneOf:
          - $ref: '#/components/schemas/Callback'
          - type: 'null'
        created_at:
          type: string
          format: date-time
          example: 2026-12-21T09:30:00.120Z
        error:
          oneOf:
          - $ref: '#/components/schemas/JobError'
          - type: 'null'
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
        id:
          type: string
          format: uuid
          example: 019b3f6e-52c1-7a40-9d3e-6c1f0b7a8e21
        links:
          $ref: '#/components/schemas/Links'
        metadata:
          description: The order's `metadata`, unchanged.
          nullable: true
        progress:
          oneOf:
          - $ref: '#/components/schemas/Progress'
          - type: 'null'
        reference:
          type:
          - string
          - 'null'
          description: The order's `reference`.
          example: PO-4711
        started_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When a worker first took the job.
        status:
          $ref: '#/components/schemas/JobStatus'
    JobEnded:
      type: object
      description: The body of the POST to an order's `callback_url`.
      required:
      - type
      - timestamp
      - data
      properties:
        data:
          $ref: '#/components/schemas/Job'
        timestamp:
          type: string
          format: date-time
          description: When the job ended.
        type:
          type: string
          description: '`job.succeeded`, `job.failed` or `job.cancelled`.'
          example: job.succeeded
    JobError:
      type: object
      description: Why a job failed.
      required:
      - code
      - detail
      - errors
      properties:
        code:
          type: string
          description: '`proved_impossible`, `no_plan_found`, `plan_rejected`, `search_crashed` or `unreadable_job`.'
          example: proved_impossible
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: The rows and rules of the order that are at fault.
    JobPage:
      type: object
      required:
      - jobs
      - next
      properties:
        jobs:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        next:
          type:
          - string
          - 'null'
          description: The `cursor` of the following page, or null on the last.
    JobStatus:
      type: string
      description: '`succeeded`, `failed` and `cancelled` are final.'
      enum:
      - queued
      - running
      - succeeded
      - failed
      - cancelled
    Length:
      type: number
      description: A length in the order's unit, exact to six decimals.
    LengthAccount:
      type: object
      description: Where the length went. The six parts add up to the plan's `stock_length` exactly.
      required:
      - pieces
      - surplus
      - kerf
      - trim
      - scrap
      - remnants
      properties:
        kerf:
          $ref: '#/components/schemas/Length'
          description: What the blade takes.
        pieces:
          $ref: '#/components/schemas/Length'
          description: The ordered and the optional pieces that are made.
        remnants:
          $ref: '#/components/schemas/Length'
          description: Offcuts that go back to the rack.
        scrap:
          $ref: '#/components/schemas/Length'
          description: Offcuts too short to keep.
        surplus:
          $ref: '#/components/schemas/Length'
          description: The pieces beyond those.
        trim:
          $ref: '#/components/schemas/Length'
          description: The trims at both ends.
    Links:
      type: object
      description: Paths on this service.
      required:
      - self
      - front
      - recommended_plan
      - order
      - events
      - cancel
      properties:
        cancel:
          type: string
        events:
          type: string
        front:
          type: string
        order:
          type: string
        recommended_plan:
          type: string
        self:
          type: string
    MachineKind:
      type: string
      description: A saw cuts bars to length, and a slitter cuts rolls to width.
      enum:
      - auto
      - saw
      - slitter
    MachineOverrides:
      type: object
      description: Fields of `machine` for one material. Each that is not given is that of `machine`.
      properties:
        kerf:
          type:
          - number
          - 'null'
          format: double
          minimum: 0
        kerf_after_last_piece:
          type:
          - boolean
          - 'null'
        max_distinct_lengths:
          type:
          - integer
          - 'null'
          format: int64
          minimum: 1
        max_pieces:
          type:
          - integer
          - 'null'
          format: int64
          minimum: 1
        min_remnant_length:
          type:
          - number
          - 'null'
          format: double
          minimum: 0
        min_run:
          type:
          - integer
          - 'null'
          format: int64
          minimum: 0
        min_used_length:
          type:
          - number
          - 'null'
          format: double
          minimum: 0
        trim_end:
          type:
          - number
          - 'null'
          format: double
          minimum: 0
        trim_start:
          type:
          - number
          - 'null'
          format: double
          minimum: 0
    MachineRules:
      type: object
      description: What the saw or slitter can do.
      properties:
        kerf:
          type: number
          format: double
          description: The width of the blade, lost between two pieces. 0 unless given.
          example: 3
          minimum: 0
        kerf_after_last_piece:
          type: boolean
          description: The last piece also needs a whole kerf. `false` unless given.
        max_distinct_lengths:
          type:
          - integer
          - 'null'
          format: int64
          description: The most different lengths in a pattern.
          example: 4
          minimum: 1
        max_pieces:
          type:
          - integer
          - 'null'
          format: int64
          description: The most pieces in a pattern (knives).
          example: 8
          minimum: 1
        min_remnant_length:
          type:
          - number
          - 'null'
          format: double
          description: An offcut this long goes back to the rack. Unless given, every offcut is scrap.
          example: 500
          minimum: 0
        min_run:
          type: integer
          format: int64
          description: The fewest objects to cut in one setup. 1 unless given; 0 counts as 1.
          example: 1
          minimum: 0
        min_used_length:
          type: number
          format: double
          description: The least sum of the piece lengths in a pattern (deckle).
          example: 0
          minimum: 0
        trim_end:
          type: number
          format: double
          description: Lost at the end of each object, its own cut included.
          example: 0
          minimum: 0
        trim_start:
          type: number
          format: double
          description: Lost at the start of each object, its own cut included.
          example: 10
          minimum: 0
    Mistake:
      type: object
      description: A place in a cut list that is wrong or has two readings.
      required:
      - line
      - detail
      - choices
      properties:
        choices:
          type: array
          items:
            $ref: '#/components/schemas/Choice'
          description: Sending the file again with any one of these settles it.
        detail:
          type: string
          description: The place and the cause, in words.
          example: 'line 3, column B ("length"): the length "see drawing" is not a number'
        line:
          type:
          - integer
          - 'null'
          description: 'From 1: a line of text, or a row of the sheet.'
          minimum: 0
    MogaParameters:
      type: object
      description: The parameters of `moga`. Each that is not given has the paper's value.
      properties:
        beta:
          type:
          - number
          - 'null'
          format: double
          description: The exponent of the sharing function.
          example: 1
          maximum: 100
          exclusiveMinimum: 0
        gene_margin:
          type:
          - number
          - 'null'
          format: double
          description: An offspring tries this share more genes than the first population has on average.
          example: 0.2
          maximum: 100
          minimum: 0
        overproduction_limit:
          type:
          - number
          - 'null'
          format: double
          description: The length that one gene may overproduce, in stock lengths.
          example: 1.5
          maximum: 1000000
          minimum: 0
        population:
          type:
          - integer
          - 'null'
          format: int64
          description: The number of individuals, P.
          example: 50
          maximum: 1000
          minimum: 2
        sigma_share:
          type:
          - number
          - 'null'
          format: double
          description: The radius of a niche. 2 / (P - 1) unless given.
          example: 0.04
          maximum: 100
          exclusiveMinimum: 0
    Order:
      type: object
      description: |-
        What to cut, from what, and under which rules.

        Any number may also come as a string, such as `"1200,5"`, `"15 1/8"`, `"1.2 m"` or `"7' 6\""`.
        `null` equals an absent field. An unknown field is refused, unless its name starts with `_`.
      required:
      - stock
      - items
      properties:
        avoid_surplus:
          type: boolean
          description: 'Acts as `max_surplus_percent: 0`, unless the order sets that, or has what may need surplus: `moga`, or `min_used_length` or `min_run` for that material. Import sets it.'
        callback_url:
          type:
          - string
          - 'null'
          description: Gets a signed POST when the job ends. The operator must allow its host.
          example: https://erp.example.com/cutfront
          maxLength: 2000
        idempotency_key:
          type:
          - string
          - 'null'
          description: Serves as the `Idempotency-Key` header, for callers that cannot set one.
          maxLength: 500
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemRow'
          description: The pieces wanted.
          maxItems: 50000
          minItems: 1
        machine:
          $ref: '#/components/schemas/MachineRules'
        machine_by_material:
          type: object
          description: Fields of `machine` that differ for one material, by its name.
          additionalProperties:
            $ref: '#/components/schemas/MachineOverrides'
          propertyNames:
            type: string
          example:
            PVC 70:
              kerf: 4
        machine_kind:
          $ref: '#/components/schemas/MachineKind'
          description: Picks the words of the files, and changes no plan. With `auto`, a `min_used_length`, or `max_pieces` without a kerf, means `slitter`.
        max_surplus_percent:
          type:
          - number
          - 'null'
          format: double
          description: Each row may be exceeded by this share, rounded down; 0 means exactly as ordered. No limit unless given.
          example: 5
          maximum: 1000000
          minimum: 0
        metadata:
          description: Any JSON of up to 64 KiB. It comes back with the job.
          nullable: true
        reference:
          type:
          - string
          - 'null'
          description: The caller's name for the order. Jobs can be listed by it.
          example: PO-4711
          maxLength: 500
        remnant_value_percent:
          type: number
          format: double
          description: An offcut of at least `min_remnant_length` is credited with this share of what its length cost. 0 unless given.
          example: 80
          maximum: 100
          minimum: 0
        search:
          $ref: '#/components/schemas/Search'
        setup_cost:
          type: number
          format: double
          description: The cost of one setup, in the unit of the stock's costs. It picks the recommended plan; 0 picks the least material.
          example: 12
          minimum: 0
        start_from:
          type: array
          items:
            $ref: '#/components/schemas/StartPattern'
          description: The `patterns` of a plan. It is checked, and the front then holds a plan at least as good.
          maxItems: 50000
        stock:
          type: array
          items:
            $ref: '#/components/schemas/StockRow'
          description: The bars, tubes or rolls to cut from.
          maxItems: 2000
          minItems: 1
        unit:
          $ref: '#/components/schemas/Unit'
          description: The unit of every length in the order and in the answer. `mm` unless given.
        when_short:
          $ref: '#/components/schemas/WhenShort'
          description: '`fail` unless given.'
        _warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: Given by `/orders/validate`, and passed over in an order that is sent.
      examples:
      - reference: PO-4711
        stock:
        - id: bar-6m
          length: 6000
          cost: 42
        items:
        - id: frame-top
          length: 1250.5
          quantity: 40
        - id: frame-side
          length: 830
          quantity: 80
          max_quantity: 84
        machine:
          kerf: 3
          trim_start: 10
        setup_cost: 12
        search:
          time_limit_ms: 2000
    Pattern:
      type: object
      description: A way to cut the objects of one stock row, and how often.
      required:
      - stock
      - stock_row
      - stock_length
      - repeat
      - offcut
      - offcut_is_remnant
      - knife_moves
      - cuts
      properties:
        cuts:
          type: array
          items:
            $ref: '#/components/schemas/Cut'
          description: In cutting order, from the start of the object.
        knife_moves:
          type: integer
          format: int64
          description: Cuts at positions where the pattern before has none. In the first pattern, all.
          minimum: 0
        material:
          type:
          - string
          - 'null'
        offcut:
          $ref: '#/components/schemas/Length'
          description: What is left of each object after the pieces, their kerfs and the trims.
        offcut_is_remnant:
          type: boolean
          description: Whether the offcut reaches `min_remnant_length`.
        remnant_id:
          type:
          - string
          - 'null'
          description: The `id` of that remnant in the plan's `remnants`.
          example: R-7K3Q9XZM
        repeat:
          type: integer
          format: int64
          description: The number of objects to cut this way.
          example: 12
          minimum: 0
        setup:
          type:
          - integer
          - 'null'
          description: Counted from 1 in cutting order. The patterns of one setup stand together.
          example: 1
          minimum: 0
        stock:
          type: string
          description: The id of the stock row.
          example: bar-6m
        stock_length:
          $ref: '#/components/schemas/Length'
          description: Of one object.
        stock_row:
          type: integer
          description: The index in the order's `stock`, from 0.
          minimum: 0
    Plan:
      type: object
      description: One way to cut the whole order. It is named by its `setups`.
      required:
      - setups
      - objects
      - stock_length
      - material_cost
      - total_cost
      - material_cost_bound
      - trim_loss_percent
      - surplus_pieces
      - knife_moves
      - max_open_stacks
      - lengths
      - stock_used
      - remnants
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemTally'
          description: One for each item row of the order, in its sequence. Left out of a summary.
        knife_moves:
          type: integer
          format: int64
          description: The sum of the patterns' `knife_moves`.
          minimum: 0
        lengths:
          $ref: '#/components/schemas/LengthAccount'
        material_cost:
          $ref: '#/components/schemas/Cost'
          description: '`stock_cost - remnant_credit`.'
        material_cost_bound:
          $ref: '#/components/schemas/Cost'
          description: 'Proved: no plan with at most this many setups costs less.'
        max_open_stacks:
          type: integer
          description: The most lengths that are begun and not yet finished at one time.
          minimum: 0
        objects:
          type: integer
          format: int64
          description: The number of bars or rolls that are cut.
          example: 20
          minimum: 0
        patterns:
          type: array
          items:
            $ref: '#/components/schemas/Pattern'
          description: In cutting order. Left out of a summary.
        remnant_credit:
          oneOf:
          - $ref: '#/components/schemas/Cost'
            description: What the remnants are worth, by `remnant_value_percent`.
          - type: 'null'
        remnants:
          type: array
          items:
            $ref: '#/components/schemas/Remnant'
          description: The offcuts that go back to the rack.
        setups:
          type: integer
          description: The number of settings of the machine. Patterns that differ only in their stock row share one.
          example: 3
          minimum: 0
        setups_bound:
          type:
          - integer
          - 'null'
          description: 'Proved: no plan that costs at most this much has fewer setups. A plan that meets both of its bounds is optimal.'
          example: 3
          minimum: 0
        stock_cost:
          oneOf:
          - $ref: '#/components/schemas/Cost'
            description: The cost of those objects together.
          - type: 'null'
        stock_length:
          $ref: '#/components/schemas/Length'
          description: The length of those objects together.
        stock_used:
          type: array
          items:
            $ref: '#/components/schemas/StockUse'
          description: The stock to fetch, by rising row.
        surplus_pieces:
          type: integer
          format: int64
          description: Pieces made beyond the ordered and the optional ones.
          minimum: 0
        total_cost:
          $ref: '#/components/schemas/Cost'
          description: '`material_cost + setups * setup_cost`.'
        trim_loss_percent:
          type: number
          format: double
          description: '`100 * (stock_length - lengths.pieces) / lengths.pieces`. Surplus counts as loss.'
          example: 3.0751
    Problem:
      type: object
      description: An error, after RFC 9457.
      required:
      - type
      - title
      - status
      - code
      - detail
      properties:
        code:
          type: string
          description: A stable name for the cause. Later versions may add codes.
          example: invalid_order
        detail:
          type: string
          description: The cause in words.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: Every fault of an order, with its place.
        mistakes:
          type: array
          items:
            $ref: '#/components/schemas/Mistake'
          description: What is wrong or ambiguous in a cut list.
        status:
          type: integer
          format: int32
          example: 422
          minimum: 0
        title:
          type: string
          description: The name of the HTTP status.
          example: Unprocessable Entity
        type:
          type: string
          description: 'Always `about:blank`: `code` tells problems apart.'
          example: about:blank
    Progress:
      type: object
      description: How far the search has come.
      required:
      - iterations
      - elapsed_ms
      - time_limit_ms
      - fraction
      properties:
        elapsed_ms:
          type: integer
          format: int64
          minimum: 0
        fraction:
          type: number
          format: double
          description: The share of the time or of the iterations that is used, whichever is greater. A search can end early.
          maximum: 1
          minimum: 0
        iterations:
          type: integer
          format: int64
          description: Offspring so far.
          minimum: 0
        time_limit_ms:
          type: integer
          format: int64
          minimum: 0
    Remnant:
      type: object
      description: Offcuts of one length to book into stock.
      required:
      - stock
      - stock_row
      - length
      - quantity
      properties:
        id:
          type:
          - string
          - 'null'
          description: As on their labels. In every plan for this order, it means this length from this stock row.
          example: R-7K3Q9XZM
        length:
          $ref: '#/components/schemas/Length'
        material:
          type:
          - string
          - 'null'
        quantity:
          type: integer
          format: int64
          example: 2
          minimum: 0
        stock:
          type: string
          description: The id of the stock that they are left from.
          example: bar-6m
        stock_row:
          type: integer
          description: The index in the order's `stock`, from 0.
          minimum: 0
    Search:
      type: object
      description: How to search.
      properties:
        algorithm:
          $ref: '#/components/schemas/Algorithm'
          description: '`hybrid` unless given.'
        iterations:
          type:
          - integer
          - 'null'
          format: int64
          description: Stop after this many offspring. The same order, seed, threads and version then give the same plans. 5000 for `moga`.
          example: 5000
          minimum: 1
        moga:
          $ref: '#/components/schemas/MogaParameters'
        seed:
          type: integer
          format: int64
          description: Starts the random numbers. 0 unless given.
          example: 1
          minimum: 0
        threads:
          type:
          - integer
          - 'null'
          format: int64
          description: Threads for the search. The worker's share of the cores unless given.
          example: 1
          maximum: 256
          minimum: 1
        time_limit_ms:
          type:
          - integer
          - 'null'
          format: int64
          description: The wall time of the search, which ends sooner once the front is proved. 5000 for `hybrid` without `iterations`.
          example: 2000
          minimum: 1
    SearchReport:
      type: object
      description: How the search ran.
      required:
      - algorithm
      - seed
      - threads
      - iterations
      - elapsed_ms
      properties:
        algorithm:
          $ref: '#/components/schemas/Algorithm'
        elapsed_ms:
          type: integer
          format: int64
          minimum: 0
        iterations:
          type: integer
          format: int64
          description: The offspring that it made.
          minimum: 0
        non_dominated:
          type:
          - integer
          - 'null'
          description: 'Once `moga` has ended: the non-dominated individuals of its last population, equal ones included.'
          minimum: 0
        seed:
          type: integer
          format: int64
          minimum: 0
        stopped_by:
          oneOf:
          - $ref: '#/components/schemas/StopCause'
            description: Null while it runs.
          - type: 'null'
        threads:
          type: integer
          description: The threads that it used.
          example: 1
          minimum: 0
    Share:
      type: object
      description: The pieces of a cut that go to one item row.
      required:
      - id
      - row
      - pieces
      properties:
        id:
          type: string
          example: frame-top
        pieces:
          type: integer
          format: int64
          description: Over all repeats of the pattern.
          example: 24
          minimum: 0
        row:
          type: integer
          description: The index in the order's `items`, from 0.
          minimum: 0
    SkippedRow:
      type: object
      required:
      - line
      - text
      - reason
      properties:
        line:
          type: integer
          description: 'From 1: a line of text, or a row of the sheet.'
          minimum: 0
        reason:
          type: string
          example: it is a totals row
        sheet:
          type:
          - string
          - 'null'
          description: Where a workbook has several.
        text:
          type: string
          description: The start of its cells.
          example: Total 126
    StartCut:
      type: object
      description: Pieces of one length from each object.
      required:
      - length
      - count
      properties:
        count:
          type: integer
          format: int64
          example: 2
          maximum: 100000000
          minimum: 1
        length:
          type: number
          format: double
          example: 1250.5
          exclusiveMinimum: 0
    StartPattern:
      type: object
      description: A pattern of a plan to start from. The other fields of an answer's pattern are passed over.
      required:
      - stock_row
      - repeat
      - cuts
      properties:
        cuts:
          type: array
          items:
            $ref: '#/components/schemas/StartCut'
          minItems: 1
        repeat:
          type: integer
          format: int64
          description: The number of objects to cut this way.
          example: 12
          maximum: 100000000
          minimum: 1
        stock_row:
          type: integer
          description: The index in the order's `stock`, from 0.
          example: 0
          minimum: 0
    StockRow:
      type: object
      description: Objects of one length to cut from.
      required:
      - length
      properties:
        cost:
          type:
          - number
          - 'null'
          format: double
          description: The cost of one object. Its length unless given. 0 marks stock that is owned; any other cost needs one on every row.
          example: 42
          minimum: 0
        id:
          type: string
          description: Free text, which need not be unique. The row's number, from `"1"`, unless given.
          example: bar-6m
          maxLength: 500
        length:
          type: number
          format: double
          description: The length of a bar, or the width of a roll.
          example: 6000
          maximum: 10000000
          exclusiveMinimum: 0
        material:
          type:
          - string
          - 'null'
          description: Only items of this material are cut from it.
          example: S235 40x40
          maxLength: 500
        quantity:
          type:
          - integer
          - 'null'
          format: int64
          description: Objects on hand. Unlimited unless given.
          example: 120
          maximum: 100000000
          minimum: 0
        trim_end:
          type:
          - number
          - 'null'
          format: double
          description: Wins over the machine's.
          example: 0
          minimum: 0
        trim_start:
          type:
          - number
          - 'null'
          format: double
          description: Wins over the machine's. 0 for a remnant with a clean end.
          example: 0
          minimum: 0
        weight:
          type:
          - number
          - 'null'
          format: double
          description: The weight of one object, in any unit.
          example: 26.4
          exclusiveMinimum: 0
    StockUse:
      type: object
      description: What a plan takes from one stock row.
      required:
      - id
      - row
      - length
      - objects
      - cost
      properties:
        cost:
          $ref: '#/components/schemas/Cost'
          description: Of all these objects.
        id:
          type: string
          example: bar-6m
        length:
          $ref: '#/components/schemas/Length'
          description: Of one object.
        material:
          type:
          - string
          - 'null'
        objects:
          type: integer
          format: int64
          description: How many are taken.
          example: 20
          minimum: 0
        row:
          type: integer
          description: The index in the order's `stock`, from 0.
          minimum: 0
        weight:
          oneOf:
          - $ref: '#/components/schemas/Weight'
            description: Of all these objects, where the row has a weight.
          - type: 'null'
    StopCause:
      type: string
      description: Why a search ended. `stalled` happens only when the order sets no limit.
      enum:
      - proof
      - time_limit
      - iterations
      - stalled
      - cancelled
    UncutRow:
      type: object
      description: The pieces of one item row that are not made.
      required:
      - id
      - row
      - length
      - pieces
      properties:
        id:
          type: string
          example: frame-top
        length:
          $ref: '#/components/schemas/Length'
          description: Of one piece.
        pieces:
          type: integer
          format: int64
          example: 2
          minimum: 0
        row:
          type: integer
          description: The index in the order's `items`, from 0.
          minimum: 0
    Unit:
      type: string
      description: The unit of every length in an order and in its plans.
      enum:
      - mm
      - cm
      - m
      - in
      - ft
    Warning:
      type: object
      description: Something that is legal, but seldom meant.
      required:
      - code
      - pointer
      - detail
      properties:
        code:
          type: string
          description: '`surplus`, `uncut`, `unused_stock`, `similar_materials`, `skipped_row` or `uneven_weights`. Later versions may add others.'
          example: unused_stock
        detail:
          type: string
          description: What was noticed, in words.
        pointer:
          type: string
          description: Where, as a JSON pointer into the order.
          example: /stock/3/material
    Weight:
      type: number
      description: A weight in the unit of the order's stock weights, exact to six decimals.
    WhenShort:
      type: string
      description: 'What to do when not all pieces can be cut: give no plan, or plan the others and list those under `uncut`.'
      enum:
      - fail
      - cut_what_fits
  responses:
    BadRequest:
      description: The body is not JSON, or broke off.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unauthorized:
      description: The service has keys, and the request has none of them.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Forbidden:
      description: The request comes from another site's page, or names an unknown host.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Timeout:
      description: The body came too slowly.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooLarge:
      description: The body has more than 16 MiB.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooMany:
      description: The queue is full, or too many streams or uploads are open. Heed `Retry-After`.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unavailable:
      description: The database is away or its disk is full. Heed `Retry-After`.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
tags:
- name: jobs
  description: Submit orders and fetch their plans.
- name: orders
  description: Prepare an order without queueing it.
- name: operations
  description: Health, metrics and this description.
webhooks:
  jobEnded:
    post:
      operationId: job_ended
      summary: A job has ended
      description: Sent to the order's `callback_url`, signed as Standard Webhooks describes.
      parameters:
      - name: webhook-id
        in: header
        required: true
        description: The same on every retry.
        schema:
          type: string
      - name: webhook-timestamp
        in: header
        required: true
        description: Seconds since 1970.
        schema:
          type: string
      - name: webhook-signature
        in: header
        required: true
        description: '`v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64.'
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobEnded'
      responses:
        2XX:
          description: Delivered. Any other answer but 410 brings a retry.
